"use client";

import { useEffect, useRef, type ReactElement, type ReactNode } from "react";

const edges = (element: Element): DOMRect => element.getBoundingClientRect();

/** The last of a run of columns of figures that lead up to `year`, and the one before it. */
function latestColumns(headings: HTMLElement[], year: number): HTMLElement[] {
  const yearOf = ({ textContent }: HTMLElement): number =>
    Number(/\b(19|20)\d\d\b/.exec(textContent ?? "")?.[0]);
  const upTo = headings.slice(0, headings.findLastIndex((each) => yearOf(each) === year) + 1);
  const figures = upTo.every((each) => each.matches(".text-right"));
  return figures && upTo.some((each) => yearOf(each) < year) ? upTo.slice(-2) : [];
}

function arrange(frame: HTMLElement, year: number): void {
  const [labels, ...headings] = frame.querySelector("tr")?.cells ?? [];
  if (!labels) return;
  labels.style.minWidth = "";
  frame.scrollLeft = 0;
  // Labels that fill most of the screen would leave the figures no room to pass behind them.
  const wide = frame.scrollWidth > frame.clientWidth && edges(labels).width < frame.clientWidth / 2;
  frame.toggleAttribute("data-wide", wide);
  const [before, latest] = latestColumns(headings, year);
  if (!wide || !before || !latest || edges(latest).right <= edges(frame).right) return;

  const { right, width } = edges(labels);
  const bothFit = edges(latest).right - edges(before).left <= frame.clientWidth - width;
  frame.scrollLeft = edges(bothFit ? before : latest).left - right;
  // At the table's end a column may be left half hidden, and 12,842 would read as 2,842.
  const cut = headings.map(edges).find((each) => each.left < right - 1 && each.right > right);
  if (!cut) return;
  labels.style.minWidth = `${width + cut.right - right}px`;
  frame.scrollLeft += cut.right - right;
}

/** On a narrow screen, each table inside keeps its row labels in sight and opens on the report's year. */
export function WideTables({
  date,
  children,
}: {
  date: string;
  children: ReactNode;
}): ReactElement {
  const within = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const widths = new Map<Element, number>();
    const observer = new ResizeObserver((entries) => {
      for (const { target, contentRect } of entries) {
        if (widths.get(target) === contentRect.width) continue;
        widths.set(target, contentRect.width);
        // Wider labels can make the table shorter, which an observer must not bring about itself.
        requestAnimationFrame(() => arrange(target as HTMLElement, parseInt(date)));
      }
    });
    let shown = true;
    void document.fonts.ready.then(() => {
      if (shown)
        within.current?.querySelectorAll(".scrolls").forEach((each) => observer.observe(each));
    });
    return () => {
      shown = false;
      observer.disconnect();
    };
  }, [date]);
  return (
    <div
      ref={within}
      onScrollCapture={({ target }) => {
        const frame = target as HTMLElement;
        frame.style.setProperty("--scrolled", `${frame.scrollLeft}px`);
      }}
    >
      {children}
    </div>
  );
}

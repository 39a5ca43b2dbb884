import { useCallback, useEffect, useRef, useState } from "react";
import type { RichText } from "@/lib/report/model/rich-text";
import { Declined, messageOf, openEditors } from "./requests";

const PAUSE_MS = 1200;
const RETRY_MS = 5000;

interface Autosave {
  status: string;
  failed: boolean;
  changed(text: RichText): void;
  /** Resolves to whether everything typed is saved. */
  flush(): Promise<boolean>;
}

/** Saves text as it is typed, one request at a time, and keeps trying when the connection is lost. */
export function useAutosave(save: (text: RichText) => Promise<void>): Autosave {
  const [state, setState] = useState({ status: "", failed: false });
  const unsaved = useRef<RichText>(null);
  const queue = useRef(Promise.resolve(true));
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);

  const flush = useCallback((): Promise<boolean> => {
    clearTimeout(timer.current);
    return (queue.current = queue.current.then(async () => {
      const text = unsaved.current;
      if (!text) return true;
      try {
        await save(text);
        if (unsaved.current !== text) return false;
        unsaved.current = null;
        setState({ status: "Saved", failed: false });
        return true;
      } catch (error) {
        setState({ status: `Not saved. ${messageOf(error)}`, failed: true });
        if (!(error instanceof Declined)) timer.current = setTimeout(flush, RETRY_MS);
        return false;
      }
    }));
  }, [save]);

  useEffect(() => {
    const warn = (event: Event): unknown => unsaved.current && event.preventDefault();
    addEventListener("beforeunload", warn);
    openEditors.add(flush);
    return () => {
      removeEventListener("beforeunload", warn);
      openEditors.delete(flush);
      void flush();
    };
  }, [flush]);

  const changed = (text: RichText): void => {
    unsaved.current = text;
    setState({ status: "Saving…", failed: false });
    clearTimeout(timer.current);
    timer.current = setTimeout(flush, PAUSE_MS);
  };
  return { ...state, changed, flush };
}

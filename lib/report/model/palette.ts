/** The colours of the screen and the PDF: one accent, with ink and greys. */
export const PALETTE = {
  accent: "#0f4c5c",
  accentTint: "#e8f0f2",
  ink: "#1b2428",
  muted: "#56636a",
  rule: "#d5dbde",
  paper: "#f7f6f2",
  met: "#1d6b45",
  breached: "#a3281c",
  unknown: "#7a5a00",
  promptTint: "#fdf6e0",
} as const;

/** Neighbours differ in lightness, so that they stay apart in grey print. */
export const SERIES_COLOURS = ["#0f4c5c", "#86b3bd", "#b08a3e", "#3f7f8f", "#cfd8dc", "#56636a"];

// Theme and text size, and a screen that stays on for someone who could not wake it.

import { on } from "./events.js";
import { state } from "./state.js";

const wantsDark = matchMedia("(prefers-color-scheme: dark)");
const wantsContrast = matchMedia("(prefers-contrast: more)");

function apply() {
  const { theme = "auto", text_size: size = 1 } = state.preferences;
  const systemTheme = wantsContrast.matches ? "contrast" : wantsDark.matches ? "dark" : "light";
  document.documentElement.dataset.theme = theme === "auto" ? systemTheme : theme;
  document.documentElement.style.setProperty("--scale", size);
}

function keepAwake() {
  if (!document.hidden) navigator.wakeLock?.request("screen").catch(() => {});
}

export function startAppearance() {
  on("preferences", apply);
  wantsDark.addEventListener("change", apply);
  wantsContrast.addEventListener("change", apply);
  document.addEventListener("visibilitychange", keepAwake);
  apply();
  keepAwake();
}

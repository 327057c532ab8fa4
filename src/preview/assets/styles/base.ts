/** Colours, type and controls. The page is dark since the game's text colours are made for a dark ground. */
export const BASE = `
:root {
  color-scheme: dark;
  --ground: #111418;
  --panel: #1a1e24;
  --raised: #272d36;
  --line: #323a45;
  --text: #e8ecf1;
  --dim: #9aa5b4;
  --green: #5fd38d;
  --blue: #7ab8ff;
  --violet: #c3a1ff;
  --amber: #f2c15c;
  --red: #ff8585;
  --mono: ui-monospace, "Cascadia Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
}
* { box-sizing: border-box; scrollbar-width: thin; }
[hidden] { display: none !important; }
body { background: var(--ground); color: var(--text); font: 14px/1.45 system-ui, "Segoe UI", sans-serif; }
body, h1, h2, p, ul, pre { margin: 0; padding: 0; }
ul { list-style: none; }
code, pre, kbd { font: 13px/1.45 var(--mono); overflow-wrap: anywhere; }
kbd { padding: 0 4px; border: 1px solid var(--line); border-radius: 4px; font-size: 11px; }
:focus-visible { outline: 2px solid var(--blue); outline-offset: -1px; }
::placeholder { color: var(--dim); opacity: .8; }
.hint { color: var(--dim); font-size: 13px; }
.symbols { position: absolute; width: 0; height: 0; }
.icon { flex: none; width: 14px; height: 14px; fill: currentColor; }

button, input { height: 36px; padding: 0 12px; border: 1px solid var(--line); border-radius: 6px; color: inherit; font: inherit; }
input { min-width: 0; background: var(--ground); }
button {
  display: inline-flex; flex: none; align-items: center; justify-content: center; gap: 6px;
  background: var(--raised); cursor: pointer; white-space: nowrap;
}
button:enabled:hover { filter: brightness(1.15); }
button:disabled { opacity: .45; cursor: default; }
button.primary { border-color: transparent; background: var(--green); color: #0c1f14; font-weight: 600; }
button.primary:focus-visible { outline-offset: 2px; }
button.quiet { height: 28px; padding: 0 7px; border: 0; background: none; color: var(--dim); }
button.quiet:enabled:hover { background: var(--raised); color: var(--text); }

.badge {
  --tint: var(--dim);
  padding: 1px 7px; border-radius: 9px; font-size: 11.5px; overflow-wrap: anywhere;
  background: color-mix(in srgb, var(--tint) 16%, transparent); color: var(--tint);
}
.badge.vanilla, .badge.external { --tint: var(--blue); }
.badge.silent, .badge.warning { --tint: var(--amber); }
.badge.error { --tint: var(--red); }

/* Off the player's screen, the darkest colours are lightened so that they can be read. */
.styled > span { color: var(--ink); color: oklch(from var(--ink) max(l, .62) c h); }
.bold { font-weight: bold; }
.italic { font-style: italic; }
.underlined { text-decoration: underline; }
.strikethrough { text-decoration: line-through; }
.underlined.strikethrough { text-decoration: underline line-through; }
`

/** The field and its coloured copy must wrap alike, so they share every rule that moves a character. */
export const COMPOSER = `
#composer .row { align-items: flex-start; }
#composer .row button { height: 42px; }
.editor { position: relative; flex: 1 1 280px; min-width: 0; border-radius: 6px; background: var(--ground); }
#spec, #spec-colours {
  min-height: 42px; margin: 0; padding: 9px 12px; border: 1px solid transparent; border-radius: 6px;
  font: 15px/22px var(--mono); font-variant-ligatures: none; white-space: pre-wrap; word-break: break-all;
}
#spec {
  position: absolute; inset: 0; width: 100%; height: 100%; overflow: hidden; resize: none;
  border-color: var(--line); background: none; color: transparent; caret-color: var(--text);
}
#spec::selection { background: #7ab8ff44; }
#spec[aria-invalid="true"] { border-color: var(--red); outline-color: var(--red); }
#spec-colours::after { content: " "; }
#spec-colours .sound { color: var(--green); }
#spec-colours .named { color: var(--violet); }
#spec-colours .silent { color: var(--amber); text-decoration: underline dotted; }
#spec-colours .fault { color: var(--red); text-decoration: underline wavy; }
@media (forced-colors: active) { #spec-colours { visibility: hidden; } }

#completions {
  position: absolute; top: calc(100% + 4px); z-index: 5; width: min(100%, 520px); max-height: 290px; overflow-y: auto;
  padding: 4px; border: 1px solid var(--line); border-radius: 8px; background: var(--raised); box-shadow: 0 10px 30px #000a;
}
#completions li { padding: 5px 9px; border-radius: 5px; cursor: pointer; }
#completions li:hover { background: #ffffff0d; }
#completions li[aria-selected] { background: #7ab8ff26; outline: 1px solid transparent; }

#named, #named-options { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 8px; }
#named { margin: 8px 0 -4px; }
#named-source { color: var(--green); }
#write-out { margin-left: auto; }
#spec-faults p, #play-note:not(:empty) { margin-top: 8px; overflow-wrap: anywhere; }
#spec-faults strong { color: var(--red); font-weight: normal; }
`

/** The list of sounds and named specs. An `.entry` is also a row of the completions. */
export const LIBRARY = `
#library { display: flex; flex-direction: column; background: var(--panel); }
#search { flex: none; margin: 12px 12px 4px; }
.shelves { display: flex; padding: 0 12px; border-bottom: 1px solid var(--line); }
.shelves button { border: 0; border-bottom: 2px solid transparent; border-radius: 0; background: none; color: var(--dim); }
.shelves button[aria-pressed="true"] { border-color: var(--green); color: var(--text); }
.shelves span { color: var(--dim); font-size: 12px; }
#shelf { flex: 1; min-height: 0; overflow-y: auto; overflow-anchor: none; }
#no-entries:not(:empty) { padding: 24px 16px; text-align: center; }
#entries { position: relative; }
#entries li { position: absolute; inset-inline: 0; display: flex; align-items: center; gap: 6px; padding: 0 8px; }
#entries li:hover, #entries li:focus-within { background: #ffffff09; }

.entry { display: grid; flex: 1; grid-template-columns: minmax(0, 1fr) auto; align-items: center; gap: 0 8px; min-width: 0; }
.entry .name, .entry .description { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.entry .name { font: 13px/1.5 var(--mono); }
.entry .name.named { color: var(--violet); }
.entry .description { grid-area: 2 / 1 / 3 / 3; color: var(--dim); font-size: 12.5px; }
.entry .facts { display: flex; align-items: center; gap: 6px; color: var(--dim); font-size: 12px; white-space: nowrap; }
`

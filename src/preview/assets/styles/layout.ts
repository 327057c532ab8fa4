/** The list stands beside the cards in a wide window, and below them in a narrow one. */
export const LAYOUT = `
header {
  display: flex; flex-wrap: wrap; align-items: center; gap: 2px 10px; padding: 11px 16px;
  border-bottom: 1px solid var(--line); background: var(--panel);
}
h1 { font-size: 16px; }
#project { min-width: 0; color: var(--dim); overflow-wrap: anywhere; }
#state { margin-left: auto; color: var(--dim); font-size: 13px; }
#state::before { content: ""; display: inline-block; width: 8px; height: 8px; margin-right: 7px; border-radius: 50%; }
#state.live::before { background: var(--green); }
#state.busy::before { background: var(--amber); }
#state.broken::before { background: var(--red); }
#state.broken { color: var(--red); }

main { display: grid; grid-template-columns: minmax(0, 1fr); grid-auto-rows: max-content; gap: 12px; padding: 12px; }
.card { padding: 10px 14px 14px; border: 1px solid var(--line); border-radius: 8px; background: var(--panel); }
.heading { display: flex; flex-wrap: wrap; align-items: center; gap: 0 6px; min-height: 28px; margin-bottom: 6px; }
h2 { margin-right: auto; padding-right: 10px; font-size: 14px; font-weight: 600; }
.row { display: flex; flex-wrap: wrap; align-items: center; gap: 8px; }
#library { height: 80vh; border-top: 1px solid var(--line); }

@media (min-width: 760px) {
  body { display: grid; grid-template: auto minmax(0, 1fr) / clamp(260px, 25vw, 380px) minmax(0, 1fr); height: 100vh; }
  header { grid-area: 1 / 1 / 2 / 3; }
  main { grid-area: 2 / 2; overflow-y: auto; }
  #library { grid-area: 2 / 1; height: auto; border-top: 0; border-right: 1px solid var(--line); }
}
@media (min-width: 1100px) {
  main { grid-template-columns: minmax(0, 2fr) minmax(300px, 1fr); }
  main > :not(#screen, #command-card) { grid-column: 1 / -1; }
}
`

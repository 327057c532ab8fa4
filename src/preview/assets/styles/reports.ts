/** The project's faults, the command, and the table of names. */
export const REPORTS = `
#problems { --tint: var(--amber); padding: 0; border-color: color-mix(in srgb, var(--tint) 50%, var(--panel)); }
#problems[data-kind="error"] { --tint: var(--red); }
#problem-count { padding: 9px 14px; color: var(--tint); cursor: pointer; }
#problem-list { max-height: 36vh; overflow-y: auto; }
#problem-list li { display: grid; gap: 4px; padding: 10px 14px; border-top: 1px solid var(--line); overflow-wrap: anywhere; }
#problem-list pre { padding: 5px 10px; border-radius: 5px; background: var(--ground); white-space: pre-wrap; }
#problem-list mark { background: none; color: var(--red); text-decoration: underline wavy; }
#problem-list .warning mark { color: var(--amber); }

#command-card { display: flex; flex-direction: column; }
#target { flex: 1; width: 80px; font: 13px var(--mono); }
#command {
  flex: 1; min-height: 40px; max-height: 220px; margin-top: 10px; padding: 10px 12px; overflow-y: auto;
  border-radius: 6px; background: var(--ground); user-select: all;
}
#command-note:not(:empty) { margin-top: 8px; }

table { width: 100%; border-collapse: collapse; }
th { color: var(--dim); font-size: 12px; font-weight: normal; text-align: left; }
th, td { padding: 4px 12px 4px 0; }
td { border-top: 1px solid var(--line); overflow-wrap: anywhere; }
td small { display: block; color: var(--dim); font-size: 12px; }
td.tick { font-variant-numeric: tabular-nums; white-space: nowrap; }
td.tick button { margin-right: 4px; vertical-align: middle; }
@media (max-width: 560px) {
  thead { display: none; }
  tr { display: grid; grid-template-columns: 76px minmax(0, 1fr); padding: 6px 0; border-top: 1px solid var(--line); }
  td { padding: 0; border: 0; }
  td.tick { grid-row: span 3; }
}
`

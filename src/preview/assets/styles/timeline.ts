/** The page's code sets `--zoom` on the track, `--rows` on a lane and `--row` on a bar. */
export const TIMELINE = `
#timeline { --names: 76px; position: relative; overflow-x: auto; }
#timeline-card .hint {
  flex: 1; overflow: hidden; font-variant-numeric: tabular-nums; text-align: right; text-overflow: ellipsis; white-space: nowrap;
}
#track {
  position: relative; width: calc((100% - var(--names)) * var(--zoom, 1)); min-height: 96px; margin-left: var(--names);
  cursor: pointer;
}
#ruler { position: absolute; inset: 0; overflow: hidden; }
#lanes { padding-top: 34px; }
.mark {
  position: absolute; inset-block: 0; padding-left: 5px; border-left: 1px solid var(--line);
  color: var(--dim); font-size: 11.5px; line-height: 15px; white-space: nowrap;
}
.mark small { display: block; font-size: 10px; }
#past-end { position: absolute; inset: 0; background: repeating-linear-gradient(135deg, #0005 0 5px, transparent 5px 10px); }
#playhead { position: absolute; inset-block: 0; width: 2px; margin-left: -2px; background: #fff; }

.lane { --height: 30px; --tint: var(--dim); display: flex; margin-left: calc(-1 * var(--names)); }
.lane.sound { --height: 68px; --tint: var(--green); }
.lane.run { --tint: var(--violet); }
.lane ul { position: relative; flex: 1; height: calc(var(--rows) * var(--height)); }
.lane-name {
  position: sticky; left: 0; z-index: 1; width: var(--names); padding-top: 4px;
  background: var(--panel); color: var(--dim); font-size: 12px;
}
.bar {
  position: absolute; top: calc(var(--row) * var(--height)); height: calc(var(--height) - 4px); overflow: hidden;
  border-left: 2px solid var(--tint); border-radius: 0 5px 5px 0; box-shadow: inset -1px 0 var(--panel);
  background: color-mix(in srgb, var(--tint) 14%, var(--panel));
  font: 12px/26px var(--mono); text-indent: 6px; text-overflow: ellipsis; white-space: nowrap;
}
.bar.moment { box-shadow: none; background: linear-gradient(90deg, color-mix(in srgb, var(--tint) 16%, transparent), transparent 48px); }
.bar.vanilla, .bar.external { --tint: var(--blue); }
.bar.silent { --tint: var(--amber); }
.bar.none { --tint: var(--dim); }
.waveform { position: absolute; bottom: 4px; left: 0; height: 36px; fill: var(--tint); }
`

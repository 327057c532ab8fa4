/** The player's screen. As in the game, a text's shadow is its own colour at a quarter of the brightness. */
export const SCREEN = `
#screen {
  container-type: inline-size; position: relative; min-height: 280px; overflow: hidden;
  border: 1px solid var(--line); border-radius: 8px; color: #fff; font: 14px/1.4 var(--mono);
  background:
    linear-gradient(#ffffff17 0 0) 14% 15% / 120px 16px no-repeat,
    linear-gradient(#ffffff17 0 0) 78% 24% / 170px 16px no-repeat,
    linear-gradient(#24452f 0 0) 92% calc(100% - 84px) / 140px 28px no-repeat,
    linear-gradient(#24452f 0 0) 100% calc(100% - 56px) / 280px 28px no-repeat,
    linear-gradient(#2b5236 0 14px, #3b2e24 14px) 0 100% / 100% 56px no-repeat,
    linear-gradient(#1c2b4a, #41608c);
}
#screen > div { position: absolute; }
#screen p { white-space: pre-wrap; overflow-wrap: anywhere; }
#screen .styled > span { color: var(--ink); text-shadow: .09em .09em color-mix(in srgb, var(--ink, #fff) 25%, #000); }
#title { inset: 22% 8px auto; font-size: clamp(20px, 5cqw, 44px); line-height: 1.15; text-align: center; }
#actionbar { inset: auto 8px 44px; text-align: center; }
#hotbar {
  bottom: 4px; left: calc(50% - 136px); width: 272px; height: 32px; border-block: 2px solid #8b8b8b66;
  background: repeating-linear-gradient(90deg, #8b8b8b66 0 2px, #0006 2px 30px);
}
#chat { bottom: 72px; left: 0; width: max(62%, min(100%, 400px)); max-height: 45%; overflow-y: auto; }
#chat p { padding: 0 6px; background: #00000085; }
#captions, #ran { top: 8px; display: grid; gap: 2px; max-width: 48%; font-size: 12px; }
#captions { right: 8px; text-align: center; }
#ran { left: 8px; color: var(--violet); }
#captions p, #ran p { padding: 1px 8px; background: #000c; }
`

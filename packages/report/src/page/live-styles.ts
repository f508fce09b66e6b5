/** The styles of charts that zoom and show their values. */
export const LIVE = `
.live .bar{display:flex;align-items:flex-start;justify-content:space-between;gap:12px}
.live h3{min-width:0}
.live .bar+.legend{margin-top:0}
.live .tools{display:flex;flex:none;align-items:center;gap:4px;margin-top:-3px}
.live .hint{margin-right:6px;color:var(--muted);font-size:.78rem;visibility:hidden}
.live:hover .hint,.live .hint.touch{visibility:visible}
.live .hint.touch,.live:not(.zoomed) :is(.part,.reset),.live.zoomed .whole{display:none}
.live button{min-width:28px;height:28px;margin:0;padding:0 8px;border:1px solid var(--hairline);border-radius:6px;
  background:var(--paper);color:var(--muted);font:inherit;font-size:.85rem;line-height:1;cursor:pointer}
.live button:hover{background:var(--panel);color:var(--ink)}
.live :focus-visible{outline:2px solid var(--accent);outline-offset:2px;border-radius:4px}
.live .plot{position:relative;user-select:none;-webkit-user-select:none;-webkit-tap-highlight-color:transparent;
  touch-action:pan-y pinch-zoom}
.zooms .plot{touch-action:pan-y;cursor:crosshair}
.zoomed .plot{cursor:grab}
.zoomed .plot:active{cursor:grabbing}
.live .plot>*{pointer-events:none}
.live .drawing>svg{display:block;max-width:100%;height:auto}
.live .cursor{position:absolute;background:var(--ink);opacity:.1}
.live .cursor.thin{opacity:.45}
.live .readout{position:absolute;z-index:1;width:max-content;max-width:min(100%,26rem);padding:6px 10px;
  border:1px solid var(--hairline);border-radius:6px;background:var(--paper);box-shadow:0 2px 8px #0002;
  font-size:.78rem;line-height:1.45;font-variant-numeric:tabular-nums}
.live .readout:empty{padding:0;border:0;box-shadow:none}
.live .readout strong{color:var(--muted);font-weight:400}
.live .readout div{display:grid;grid-template-columns:auto 1fr auto;align-items:baseline;gap:0 8px;overflow-wrap:anywhere}
.live .readout b{font-weight:600;text-align:right}
.live .readout small{grid-column:2/4;color:var(--muted);font-size:inherit;text-align:right}
.zooms figcaption{min-height:1.45em}
@media (hover:none){.live .hint.mouse{display:none}.live:not(.zoomed) .hint.touch{display:inline}}
@media print{.live .tools,.live .cursor,.live .readout{display:none}.live :focus-visible{outline:0}}`;

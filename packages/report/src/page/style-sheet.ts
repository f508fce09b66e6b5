import { HAIRLINE, INK, MUTED, PALETTE, PAPER, type Shades } from "../palette.js";
import { LIVE } from "./live-styles.js";

const PANEL: Shades = { light: "#f5f7f9", dark: "#1c2229" };
const NOTICE: Shades = { light: "#fdf6e5", dark: "#292416" };

const TEXT = `color:var(--ink);overflow-wrap:break-word;
  font:16px/1.55 -apple-system,BlinkMacSystemFont,"Segoe UI",Roboto,Helvetica,Arial,sans-serif`;

const PAGE = `
html{-webkit-text-size-adjust:100%;text-size-adjust:100%}
body{margin:0;background:var(--paper);${TEXT}}
main{max-width:928px;margin:0 auto;padding:56px 24px 80px}`;

const BASE = `
*{box-sizing:border-box}
h1{margin:0;font-size:2rem;line-height:1.2;letter-spacing:-.02em}
h2{margin:0 0 12px;font-size:1.3rem;line-height:1.3;letter-spacing:-.01em}
h3{margin:0 0 8px;font-size:1rem;line-height:1.35}
h1,h2,h3{font-weight:650;break-after:avoid}
p{max-width:46em;margin:12px 0}
a{color:var(--accent);text-underline-offset:.15em}
section{margin-top:44px;padding-top:28px;border-top:1px solid var(--hairline)}
figure{margin:24px 0 32px}
section>:last-child{margin-bottom:0}
figcaption{max-width:56em;margin-top:8px;color:var(--muted);font-size:.85rem;line-height:1.45}
.lead{margin-top:14px;text-wrap:pretty;font-size:1.2rem;line-height:1.5}
.notices{margin-top:20px;padding:4px 16px;border-left:3px solid var(--warning);background:var(--notice);font-size:.9rem}
.notices p{max-width:none;margin:8px 0}
.figures{display:flex;flex-wrap:wrap;gap:10px;margin:24px 0 0;break-inside:avoid}
section .figures{margin:20px 0}
.figures>div{flex:1 1 136px;max-width:100%;padding:14px 16px;border-radius:8px;background:var(--panel)}
.figures>div:only-child{flex:0 1 auto;min-width:200px}
dt,.note{color:var(--muted);font-size:.85rem;line-height:1.35}
dd{margin:4px 0 0}
.value{font-size:1.65rem;font-weight:650;line-height:2rem;letter-spacing:-.01em}
.value.long{font-size:1.25rem}
.value span{white-space:nowrap}
.value small{color:var(--muted);font-size:.9rem;font-weight:400;line-height:1;letter-spacing:0}
header .figures>:first-child .value{color:var(--accent)}
.chart{break-inside:avoid}
.chart>svg{display:block;width:100%;height:auto}
.chart .narrow{display:none}
.legend{display:flex;flex-wrap:wrap;gap:4px 16px;margin:8px 0;font:12px/15px Helvetica,Arial,"Liberation Sans",sans-serif}
.legend span{display:flex;gap:6px;overflow-wrap:anywhere}
.legend svg{flex:none;max-width:100%;height:auto;align-self:start}
.legend>svg{margin-left:8px}
.table>div{overflow-x:auto}
table{min-width:min(100%,32rem);border-collapse:collapse;font-size:.9rem;line-height:1.4}
table.stacked{width:100%}
th,td{padding:7px 10px;border-bottom:1px solid var(--hairline);text-align:left;vertical-align:top}
th{border-color:var(--muted);color:var(--muted);font-size:.8rem;font-weight:600;vertical-align:bottom}
tr{break-inside:avoid}
tr>:first-child{padding-left:0}
tr>:last-child{padding-right:0}
.number{text-align:right;font-variant-numeric:tabular-nums}
.number+:where(:not(.number)){padding-left:20px}
.long{overflow-wrap:anywhere}
pre{margin:0;padding:14px 16px;border-radius:8px;background:var(--panel);white-space:pre-wrap;overflow-wrap:anywhere}
pre,code{font:.82rem/1.55 ui-monospace,Menlo,Consolas,"Liberation Mono",monospace}`;

const PHONE = `
main{padding:28px 16px 48px}
h1{font-size:1.55rem}
h2{font-size:1.2rem}
section{margin-top:32px;padding-top:22px}
.lead{font-size:1.05rem}
.figures>div{padding:12px}
.value{font-size:1.4rem}
.value.long{font-size:1.1rem}
.chart .wide{display:none}
.legend>svg{margin:0}
.live .hint.mouse{display:none}
.chart span.narrow{display:inline}
.chart>svg.narrow{display:block;max-width:480px}
table{font-size:.85rem}
th,td{padding:6px}
.number+:where(:not(.number)){padding-left:10px}
.stacked,.stacked tbody,.stacked tr{display:block}
.stacked thead{display:none}
.stacked tr{padding:8px 0;border-top:1px solid var(--hairline)}
table.stacked tr td{display:flex;justify-content:space-between;gap:16px;padding:2px 0;border:0;text-align:right;
  overflow-wrap:anywhere}
.stacked td::before{content:attr(data-label);flex:none;max-width:65%;color:var(--muted);font-weight:400;text-align:left}
table.stacked tr td:empty{display:none}
.stacked td:first-child{font-weight:650}
table.stacked tr .prose{display:block;text-align:left}
.stacked td.prose::before{display:block;max-width:none}`;

const PRINT = `
html{font-size:13px}
body{font-size:1rem;print-color-adjust:exact}
main{max-width:none;padding:0}
.figures>div{flex-basis:110px}
.table>div{overflow:visible}`;

/** A page's styles. */
export function styleSheet(live: boolean): string {
  return [
    PAGE + BASE + themes(":root") + (live ? LIVE : ""),
    `@media screen and (max-width:719px){${PHONE}}`,
    `@media print{${PRINT}}`,
  ].join("\n");
}

/** The same styles for a report inside another page. They reach no further than its element, and follow its width. */
export function scopedStyleSheet(selector: string): string {
  const rules = [BASE, themes("&"), LIVE, "header:empty+section{margin:0;padding:0;border:0}"];
  return `${selector}{container-type:inline-size;${TEXT};${rules.join("")}@container (max-width:671px){${PHONE}}}`;
}

/** Charts are drawn in the light colours, which the dark theme swaps by attribute. */
function themes(root: string): string {
  const theme = {
    paper: PAPER,
    ink: INK,
    muted: MUTED,
    hairline: HAIRLINE,
    panel: PANEL,
    notice: NOTICE,
    accent: PALETTE.blue,
    warning: PALETTE.orange,
  };
  const variables = (scheme: keyof Shades): string => {
    const values = Object.entries(theme).map(([name, shades]) => `--${name}:${shades[scheme]}`);
    return `${root}{color-scheme:${scheme};${values.join(";")}}`;
  };
  const swaps = [...Object.values(PALETTE), PAPER, MUTED, HAIRLINE].map(
    ({ light, dark }) => `[fill="${light}"]{fill:${dark}}[stroke="${light}"]{stroke:${dark}}`,
  );
  return `\n${variables("light")}\n@media screen and (prefers-color-scheme:dark){${variables("dark")}${swaps.join("")}}`;
}

export const SIDE_BY_SIDE_STYLE = `
:root { color-scheme: light dark; --page: #ffffff; --text: #1d232b; --dim: #59636e; --line: #d5dae0; --bad: #b4232c; --warn: #8a5a00; --good: #17703a; }
@media (prefers-color-scheme: dark) {
  :root { --page: #101317; --text: #e3e7ec; --dim: #9ba5b1; --line: #343b44; --bad: #ff8f8a; --warn: #e8bd5c; --good: #7bd699; }
}
* { box-sizing: border-box; }
body { margin: 0 auto; max-width: 1500px; padding: 16px clamp(10px, 2vw, 28px) 48px; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { font-size: 22px; margin: 8px 0; }
h2 { font-size: 20px; margin: 32px 0 4px; }
h3 { font-size: 17px; margin: 28px 0 8px; padding-bottom: 4px; border-bottom: 1px solid var(--line); }
p { margin: 4px 0; }
ul { margin: 4px 0 12px; padding: 0; list-style: none; }
li { padding: 2px 0; }
small { color: var(--dim); font-size: 13px; }
code, .code { font: 13px/1.55 ui-monospace, "Cascadia Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace; }
summary { padding: 4px 0; cursor: pointer; }
article { margin: 0 0 18px; }
.sides, .windows, .row { display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 1fr); }
.sides { position: sticky; top: 0; z-index: 1; gap: 12px; margin-top: 12px; padding: 6px 0; border-bottom: 1px solid var(--line); background: var(--page); }
.windows { gap: 12px; margin-top: 12px; }
.windows figure { margin: 0; }
.windows img { display: block; width: 100%; }
.code { margin: 4px 0 10px; border: 1px solid var(--line); border-radius: 6px; overflow: hidden; }
.row > div { display: flex; }
.row > .new { border-left: 1px solid #8888; }
.row i { flex: none; width: 8ch; padding-right: 1ch; border-left: 3px solid transparent; font-style: normal; text-align: right; white-space: pre; -webkit-user-select: none; user-select: none; }
.row:not(.changed) i { opacity: 0.6; }
.row code { min-width: 0; padding: 0 6px; white-space: pre-wrap; tab-size: 4; }
.changed .old i { border-color: #e5534b; background: #e5534b33; }
.changed .new i { border-color: #3fb950; background: #3fb95033; }
.gap > div { border-top: 1px dashed #888; }
mark { background: none; }
body:has(#outline:checked) mark { outline: 1px solid #888a; border-radius: 2px; }
.color { white-space: nowrap; }
.swatch { display: inline-block; width: 1.6em; height: 1.1em; margin-right: 4px; border: 1px solid #888; border-radius: 3px; vertical-align: -0.2em; }
.keys li { display: flex; flex-wrap: wrap; gap: 0 16px; }
.keys li > code { flex: 0 1 52ch; }
.change { display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 1fr); gap: 4px 12px; align-items: center; padding: 8px 0; border-bottom: 1px solid var(--line); }
.close-ups { display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 1fr); gap: 12px; }
.close-ups > div { display: flex; align-items: center; }
.close-ups small { flex: none; margin-right: 8px; }
.patch { flex: 1; min-width: 0; height: 36px; padding: 0 10px; overflow: hidden; border: 1px solid transparent; font: 13px/34px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; white-space: pre; text-overflow: ellipsis; }
.patch::before { content: attr(data-text); }
.notice { padding: 6px 12px; border-left: 3px solid var(--warn); }
.findings li { padding: 4px 0; }
.error, .worse { color: var(--bad); }
.warning { color: var(--warn); }
.fixed, .better { color: var(--good); }
.still { color: var(--dim); }
@media (max-width: 720px) {
  .sides, .windows, .row, .change { grid-template-columns: minmax(0, 1fr); }
  .sides { position: static; gap: 0; }
  .row > .new { border-left: 0; }
  .row:not(.changed) > .old { display: none; }
}
`;

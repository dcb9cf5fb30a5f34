import { markup } from './markup.js';

export const style = markup`
:root { color-scheme: light dark; --page: #f5f6f8; --card: #fff; --ink: #1b2330; --soft: #5b6677; --line: #e2e6ec }
@media (prefers-color-scheme: dark) {
  :root { --page: #12161c; --card: #1b212a; --ink: #e6eaf0; --soft: #9aa6b6; --line: #303946 }
}
* { box-sizing: border-box }
body { max-width: 1120px; margin: 0 auto; padding: 32px 20px; background: var(--page); color: var(--ink);
  font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
h1 { margin: 0; font-size: 28px }
h2 { margin: 0 0 8px; font-size: 19px }
p { margin: 4px 0 10px; color: var(--soft) }
section, .figure { padding: 18px 22px; border: 1px solid var(--line); border-radius: 10px; background: var(--card) }
section, .figures { margin-top: 16px }
.figures, .pair { display: grid; gap: 16px; grid-template-columns: repeat(auto-fit, minmax(210px, 1fr)) }
.pair { gap: 28px; align-items: start; grid-template-columns: repeat(auto-fit, minmax(min(490px, 100%), 1fr)) }
.figure b { display: block; font-size: 32px; line-height: 1.3 }
.figure small { color: var(--soft) }
ul { margin: 4px 0 8px; padding-left: 22px }
pre { padding: 12px; border-radius: 6px; background: var(--page); overflow: auto }
summary { padding: 4px 0; cursor: pointer }
summary small { color: var(--soft) }
.scroll { max-height: 1000px; overflow: auto }
table { border-spacing: 0; font-size: 13px; font-variant-numeric: tabular-nums; white-space: nowrap }
thead th { position: sticky; top: 0; z-index: 1; background: var(--card) }
.list { width: 100%; white-space: normal; overflow-wrap: normal }
.list td, .list th { padding: 3px 6px; border-bottom: 1px solid var(--line); text-align: right }
.list tr > :first-child { text-align: left }
.list .marked { background: rgb(37 130 220/.14); font-weight: 600 }
.matrix { table-layout: fixed; font-size: min(12px, var(--side) * .66); line-height: 1 }
.matrix th { font-weight: 400; background: var(--card); overflow: hidden }
.matrix thead th { width: var(--side); padding: 0 0 6px; vertical-align: bottom }
.matrix thead span { writing-mode: vertical-rl; rotate: 180deg }
.matrix tr > th:first-child { position: sticky; left: 0; padding-right: 8px; text-align: right }
.matrix thead th:first-child { z-index: 2 }
.matrix td { height: var(--side); padding: 0; border-bottom: 1px solid var(--line); text-align: center }
.matrix td[colspan] { background: linear-gradient(to left, var(--line) 1px, transparent 1px) 0 0 / var(--side) }
svg text { fill: var(--soft); font-size: 12px }
.grid { stroke: var(--line) }
.mark { stroke: var(--soft); stroke-dasharray: 4 4 }
polyline { fill: none; stroke: currentColor; stroke-width: 2 }
circle { fill: currentColor }
.accuracy { color: #2582dc }
.wrong { color: #e05a28 }
.offTopicRecall { color: #1a9a6c }
.legend { display: flex; gap: 20px; justify-content: center }
`;

import { complain } from '../chat/transport.js';

type Rgb = readonly number[];

const BLACK = [0, 0, 0];
const WHITE = [255, 255, 255];
/** The backgrounds, light and dark, on which coloured text is hardest to read: `--soft` in chat.css. */
const SOFT = { light: [240, 241, 246], dark: [36, 39, 52] };
/** WCAG's least contrast for text is 4.5. */
const READABLE = 4.6;

function luminance(rgb: Rgb): number {
  const [r = 0, g = 0, b = 0] = rgb.map((part) => (part <= 10 ? part / 3295 : ((part / 255 + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

function contrast(one: Rgb, other: Rgb): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

function readable(colour: Rgb, background: Rgb, towards: number): Rgb {
  if (contrast(colour, background) >= READABLE) return colour;
  const nearer = colour.map((part) => part + (towards - part) / 20);
  return readable(nearer, background, towards);
}

/** A canvas reads every notation that CSS has, and lays a transparent colour on white. */
function rgbOf(colour: string): Rgb | undefined {
  const canvas = document.createElement('canvas').getContext('2d');
  if (!canvas || !CSS.supports('color', colour)) return undefined;
  for (canvas.fillStyle of ['#fff', colour]) canvas.fillRect(0, 0, 1, 1);
  // Browsers that resist fingerprinting falsify pixels, so those come second.
  const hex = /^#(..)(..)(..)$/.exec(canvas.fillStyle as string)?.slice(1);
  return hex?.map((pair) => parseInt(pair, 16)) ?? [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)];
}

/** The rules that give the widget this colour, with text that can be read on it and in it. */
export function colourRules(colour: string | undefined): string {
  if (!colour) return '';
  const fill = rgbOf(colour);
  if (!fill) {
    complain(`data-color is "${colour}", which is not a CSS colour. Write one such as #0f766e.`);
    return '';
  }
  const css = (rgb: Rgb): string => `rgb(${rgb.join()})`;
  const onFill = contrast(fill, WHITE) >= 4.5 ? WHITE : BLACK;
  return `.widget{--fill:${css(fill)};--on-fill:${css(onFill)};--accent:${css(readable(fill, SOFT.light, 0))}}
@media(prefers-color-scheme:dark){.widget{--accent:${css(readable(fill, SOFT.dark, 255))}}}`;
}

import { type Color, COLORS } from '../src/app/charts/chart.js';

const ON_DARK: Record<Color, string> = {
  ink: '#e6eaf1',
  muted: '#9ba7b8',
  grid: '#2a3342',
  gap: '#232b39',
  variates: '#3f639f',
  sampler: '#7fabff',
  uniforms: '#f59a52',
  data: '#4fd6a0',
  mt19937: '#c08cf0',
  pcg64: '#c4a08a',
  sfc64: '#d6d050',
  sobol: '#ff72b1',
  halton: '#4cc9e6',
};

/** Gives each colour of the charts a variable that follows the system's scheme, so that a change needs no redrawing. */
export function setUpTheme(): void {
  for (const name of Object.keys(COLORS) as Color[]) {
    document.documentElement.style.setProperty(`--chart-${name}`, `light-dark(${COLORS[name]}, ${ON_DARK[name]})`);
  }
}

export function paint(color: Color): string {
  return `var(--chart-${color})`;
}

const VARIABLES = `
  :root { --destructive: 0 100% 50%; --brand: 10 102 194; --surface: 0 0% 98%; --radius: 0.625rem; --plain: #123456; }
  .dark { --surface: 0 0% 10%; }`;

/** One theme, as each version of Tailwind has it. */
export const TAILWIND = {
  3: {
    'designlint.config.json': { tokens: 'app.css' },
    'app.css': `@tailwind base; @tailwind utilities; ${VARIABLES}`,
    'preset.cjs': `module.exports = { theme: { extend: { colors: { accent: '#7c3aed', plain: 'var(--plain)' } } } };`,
    'tailwind.config.cjs': `module.exports = {
      presets: [require('./preset.cjs')],
      theme: { extend: {
        colors: {
          destructive: { DEFAULT: 'hsl(var(--destructive))' },
          brand: 'rgb(var(--brand) / <alpha-value>)',
          surface: 'hsl(var(--surface))',
        },
        borderRadius: { sm: 'calc(var(--radius) - 4px)' },
        fontSize: { mini: '11px' },
        boxShadow: { raised: '0 1px 2px #00000033' },
      } },
    };`,
  },
  4: {
    'designlint.config.json': { tokens: 'app.css' },
    'app.css': `@import "tailwindcss"; ${VARIABLES}
      @theme inline {
        --color-destructive: hsl(var(--destructive));
        --color-brand: rgb(var(--brand));
        --color-surface: hsl(var(--surface));
        --color-plain: var(--plain);
        --radius-sm: calc(var(--radius) - 4px);
      }
      @theme { --color-accent: #7c3aed; --text-mini: 11px; --shadow-raised: 0 1px 2px #00000033; }`,
  },
};

/** Every kind of fix, which both versions get. */
export const CLASS_FIXES = [
  ['bg-[#f00]', 'bg-destructive'],
  ['text-[color:#0a66c2]', 'text-brand'],
  ['!border-t-[#7c3aed]', '!border-t-accent'],
  ['first:bg-[#123456]', 'first:bg-plain'],
  ['text-[#7c3aed]/50', 'text-accent/50'],
  ['bg-[#0a66c280]', 'bg-brand/50'],
  ['bg-[rgba(255,0,0,0.25)]', 'bg-destructive/25'],
  ['p-[16px]', 'p-4'],
  ['gap-x-[0.375rem]', 'gap-x-1.5'],
  ['p-[1px]', 'p-px'],
  ['-mt-[8px]', '-mt-2'],
  ['mt-[-8px]', '-mt-2'],
  ['rounded-t-[6px]', 'rounded-t-sm'],
  ['border-[1px]', 'border'],
  ['border-x-[2px]', 'border-x-2'],
  ['ring-[1px]', 'ring-1'],
  ['text-[11px]', 'text-mini'],
  ['text-[14px] leading-8', 'text-sm leading-8'],
  ['text-[14px]/[30px]', 'text-sm/[30px]'],
  ['font-[600]', 'font-semibold'],
  ['leading-[1.25]', 'leading-tight'],
  ['leading-[28px]', 'leading-7'],
  ['tracking-[0.05em]', 'tracking-wider'],
  ['shadow-[0_1px_2px_#0003]', 'shadow-raised'],
  ['blur-[12px]', 'blur-md'],
  ['opacity-[0.5]', 'opacity-50'],
  ['z-[20]', 'z-20'],
  ['duration-[0.3s]', 'duration-300'],
  ['[color:#f00]', '[color:hsl(var(--destructive))]'],
  ['[color:#0a66c280]', '[color:rgb(var(--brand)/0.5)]'],
];

export const page = (classes) => `<p class="${classes}">text</p>`;

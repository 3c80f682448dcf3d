import { describe, expect, test } from 'vitest';
import { BRAND, BRAND_UNFIXED, expectMarked, messagesOf, SPACE } from '../support/marked.js';

const IMPORTS = `
import { Box, Link, Grid, Stack, Button } from '@mui/material';
import Type from '@mui/material/Typography';
import * as Mantine from '@mantine/core';
import { chakra, Flex as Row, Menu } from '@chakra-ui/react';
import { css, cva } from '../styled-system/css';
import { hstack } from '@/styled-system/patterns';
import { Center } from '../styled-system/jsx';
import { Path } from './svg/shapes';
import { Icon, Own } from './ui';
`;

const CASES = {
  MUI: [
    `<Box p="${SPACE}" m={2} borderRadius={8} color="primary.main" bgcolor="${BRAND}" width="8px" />`,
    `<Type color="textSecondary" fontWeight="bold" mt={{ xs: 1, md: '${SPACE}' }} mb={[1, '${SPACE}']} />`,
    `<><Stack spacing="${SPACE}" /><Grid spacing="8px" /><Button p="8px" /></>`,
    `<Link color="${BRAND_UNFIXED}" p="${SPACE}" />`,
  ],
  Chakra: [
    `<Row gap={8} p="8" color="red.500" bg="red" rounded="md" border="1px" ms="${SPACE}" />`,
    `<chakra.p p={{ base: '${SPACE}', md: 4 }} _before={{ color: '${BRAND}', m: 8 }} />`,
    `<Menu.Item bgColor="${BRAND}" value="#123" />`,
  ],
  Mantine: [
    `<Mantine.Text c="red" fz="sm" fw="bold" bg="${BRAND}" p={{ base: '${SPACE}', sm: 'md' }} />`,
    `<><Mantine.Group gap="${SPACE}" /><Mantine.Box gap="8px" /></>`,
    `<Mantine.Button color="${BRAND_UNFIXED}" m={{ sm: ⟦spacing|8|'var(--space-2)'⟧ }} />`,
  ],
  Panda: [
    `css({ p: '8', m: 8, color: 'red.500', gap: '${SPACE}', _before: { bg: '${BRAND}' } })`,
    `cva({ base: { p: { base: '${SPACE}' } }, variants: { size: { s: { m: '${SPACE}' } } } })`,
    `<Center p="${SPACE}" className={hstack({ gap: '${SPACE}' })} />`,
    `css({ p: '[${SPACE}]', m: '${SPACE}!', gap: '8!', color: 'red!', bg: 'red/40' })`,
    `css({ border: '0 solid {colors.red.500}', color: 'token(colors.red, red)' })`,
  ],
  'colours that are handed over': [
    `<Icon color="${BRAND_UNFIXED}" activeColor={on ? '${BRAND_UNFIXED}' : 'red'} href="#fade" />`,
    `<><Own p="8px" fill="url(#abc)" /><Path fill="#123456" /><path fill="#123456" /></>`,
    `<p style={{ color: darken('${BRAND_UNFIXED}', 0.2), fill: find('#abc') }} />`,
    `styled.p\`color: \${() => chroma('${BRAND_UNFIXED}').alpha(0.5).css()};\``,
  ],
};

describe.each(Object.entries(CASES))('%s', (_, cases) => {
  test.each(cases)('%s', (marked) => expectMarked('a.tsx', `${IMPORTS}export default ${marked};`));
});

test('a number that is a whole prop becomes a string without braces', async () => {
  const source = `import { Box } from '@mantine/core'; <Box p={8} />`;
  const [{ fix }] = await messagesOf(source, 'a.tsx');
  expect([source.slice(...fix.range), fix.text]).toEqual(['{8}', '"var(--space-2)"']);
});

test('a colour in a prop is found in a script with no other sign of styles', () =>
  expectMarked('a.jsx', `export default <Line stroke="${BRAND_UNFIXED}" />;`));

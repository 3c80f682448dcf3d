import { hasRoles } from '../../values/properties.js';
import type { Bindings } from './bindings.js';
import { MANTINE, propertyOfKey, SX, type Flavour } from './flavours.js';
import { is, type Node } from './tree.js';

/** A component that takes styles as props. */
export interface PropStyled {
  readonly flavour: Flavour;
  /** The CSS property that a prop sets, if it sets one. */
  readonly propertyOf: (prop: string) => string | undefined;
}

/** The module and the export that a tag names: `Menu` for `<Menu.Item>`. */
export interface ComponentOrigin {
  readonly source: string;
  readonly name: string;
}

const KEYED: Flavour = { ...SX, keys: 'yes' };
const KEYED_SOURCE = /^@chakra-ui\/|(?:^|\/)styled-system\/jsx$/;
const MUI_SOURCE = /^@(?:mui\/(?:material|system|joy)|material-ui\/core)(?:\/|$)/;
const MUI_COMPONENT = /^(?:Box|Stack|Typography|Link|(?:Unstable_)?Grid2?|DialogContentText)$/;

const MANTINE_PROPS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    c: 'color',
    ff: 'font-family',
    fz: 'font-size',
    fw: 'font-weight',
    lh: 'line-height',
    lts: 'letter-spacing',
    bdrs: 'border-radius',
  }),
);
const MANTINE_SHARED = /^(?:[mp][trblxyse]?|bg|opacity|top|right|bottom|left|inset)$/;
const MANTINE_LAYOUT = /^(?:Flex|Group|Stack)$/;

export function originOfTag(tag: Node, bindings: Bindings): ComponentOrigin | undefined {
  let [root, member] = [tag, ''];
  while (is(root, 'JSXMemberExpression')) [root, member] = [root.object, root.property.name];
  if (!is(root, 'JSXIdentifier') || (member === '' && !/^[A-Z]/.test(root.name))) return undefined;

  const { source = '', name = root.name } = bindings.topLevel(root.name)?.imported ?? {};
  if (name === 'default') return { source, name: source.replace(/^.*\//, '') };
  return { source, name: name === '*' ? member : name };
}

export function findPropStyled({ source, name }: ComponentOrigin): PropStyled | undefined {
  if (KEYED_SOURCE.test(source))
    return { flavour: KEYED, propertyOf: (prop) => systemProperty(name, prop) };
  if (source === '@mantine/core')
    return { flavour: MANTINE, propertyOf: (prop) => mantineProperty(name, prop) };
  if (!MUI_SOURCE.test(source) || !MUI_COMPONENT.test(name)) return undefined;
  return {
    flavour: SX,
    // A link works out its underline from its colour, and throws if that is a var().
    propertyOf: (prop) =>
      name === 'Link' && prop === 'color' ? undefined : systemProperty(name, prop),
  };
}

function systemProperty(component: string, prop: string): string | undefined {
  if (prop === 'spacing') return /^[HV]?Stack$/.test(component) ? 'gap' : undefined;
  const property = propertyOfKey(prop, SX);
  return hasRoles(property) ? property : undefined;
}

function mantineProperty(component: string, prop: string): string | undefined {
  const isGap = MANTINE_LAYOUT.test(component) && /^(?:gap|rowGap|columnGap)$/.test(prop);
  return isGap || MANTINE_SHARED.test(prop) ? propertyOfKey(prop, SX) : MANTINE_PROPS.get(prop);
}

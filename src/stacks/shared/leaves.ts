import type { Setting } from '../../tokens/read/libraries/theme-reader.js';

export interface Leaf {
  readonly path: readonly string[];
  readonly setting: Setting;
}

/** All below a setting that is no object, or that `isLeaf` holds for. */
export function leavesOf(
  setting: Setting,
  isLeaf: (setting: Setting) => boolean = () => false,
  path: readonly string[] = [],
): Leaf[] {
  const isObject = setting.state === 'known' && setting.value === undefined;
  if (isObject && !isLeaf(setting))
    return setting.entries().flatMap(([key, inner]) => leavesOf(inner, isLeaf, [...path, key]));
  return setting.state === 'absent' ? [] : [{ path, setting }];
}

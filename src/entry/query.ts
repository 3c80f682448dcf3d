import type { Config } from '../config/config.js';
import type { Dsql } from '../engine/dsql.js';
import type { Environment } from '../project/workspace.js';
import { Linter } from './linter.js';

export type {
  ComponentQuery,
  DeprecatedToken,
  Dsql,
  EntropyScore,
  EntropyState,
  RankedToken,
  RuleDefinition,
  RuleQuery,
  TokenQuery,
} from '../engine/dsql.js';
export type { ComponentDefinition } from '../engine/rule.js';

/** The queries for a config, or for the one that applies in the working directory. */
export function createDsql(config?: Config, env?: Environment): Dsql {
  return new Linter(config, env).dsql;
}

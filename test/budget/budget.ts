// The most that a small run may do. It is counted and not timed, so it is the same on any machine.
// Bytes and calls have about a sixth to spare. Before you raise one, see whether the new work can wait
// until a run needs it, and say here why it cannot.
//
// modules      files of code that are loaded: Node spends about half a millisecond on finding each
// kilobytes    their size: each is read, checked and held in memory, whether it is called or not
// filesRead    reads of the project's own files, of which it has 1,500 tokens and 200 stylesheets
// tokensBuilt  in all themes
// calls        of any function of that code, which is where new checks add up unseen

export const BUDGET = {
  // Editors and hooks ask this to find the command. It needs the manifest and nothing else.
  version: { modules: 3, kilobytes: 6, filesRead: 0, tokensBuilt: 0, calls: 15 },

  // The command line, the linter and PostCSS. It reads the config, the cache of tokens and the file,
  // and builds the tokens that the file names.
  'a clean stylesheet': {
    modules: 21,
    kilobytes: 1400,
    filesRead: 4,
    tokensBuilt: 4,
    calls: 42_000,
  },

  // A literal builds the tokens that it equals. One that equals none builds the scale of its
  // category, here 20 steps of spacing, but never the 1,480 colours. A script adds oxc-parser.
  'a stylesheet and a script with findings': {
    modules: 38,
    kilobytes: 1600,
    filesRead: 5,
    tokensBuilt: 30,
    calls: 54_000,
  },

  // A variable that is no token is looked for in other files, but only until one sets it.
  'a variable that a neighbour sets': {
    modules: 21,
    kilobytes: 1400,
    filesRead: 6,
    tokensBuilt: 3,
    calls: 45_000,
  },
};

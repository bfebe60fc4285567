// After a change here, run `npm run build:grammar`. The rules are those of https://tree-sitter.github.io.
export default grammar({
  name: 'dialect',
  extras: ($) => [/\s/, $.comment],
  word: ($) => $.name,
  rules: {
    file: ($) => repeat($._block),
    // Any block parses anywhere. The schema says where each belongs, which gives better errors than a parser can.
    _block: ($) => choice($.step, $.needs),
    step: ($) => seq('step', field('name', $.name), optional(seq('{', repeat($._block), '}'))),
    needs: ($) => seq('needs', field('step', $.name), repeat(seq(',', field('step', $.name)))),
    name: () => /[\p{XID_Start}_]\p{XID_Continue}*/u,
    comment: () => /#.*/,
  },
});

export default grammar({
  name: 'machine',
  extras: ($) => [/\s/, $.comment],
  word: ($) => $.name,
  rules: {
    file: ($) => repeat($._block),
    _block: ($) => choice($.event, $.machine, $.initial, $.state, $.transition),
    _body: ($) => seq('{', repeat($._block), '}'),
    event: ($) => seq('event', field('name', $.name)),
    machine: ($) => seq('machine', field('name', $.name), $._body),
    initial: ($) => seq('initial', field('state', $.name)),
    state: ($) => seq('state', field('name', $.name), optional($._body)),
    transition: ($) => seq('on', field('event', $.name), '->', $._target),
    _target: ($) => seq(optional(seq(field('machine', $.name), '.')), field('state', $.name)),
    name: () => /[\p{XID_Start}_]\p{XID_Continue}*/u,
    comment: () => /#.*/,
  },
});

grammar Machines

entry File:
    (events+=Event | machines+=Machine)*;

Event:
    'event' name=NAME;

Machine:
    'machine' name=NAME '{' (initials+=Initial | states+=State)* '}';

Initial:
    'initial' state=[State:NAME];

State:
    'state' name=NAME ('{' transitions+=Transition* '}')?;

Transition:
    'on' event=[Event:NAME] '->' (machine=[Machine:NAME] '.')? state=[State:NAME];

terminal NAME: /[_a-zA-Z]\w*/;
hidden terminal WHITESPACE: /\s+/;
hidden terminal COMMENT: /#[^\n\r]*/;

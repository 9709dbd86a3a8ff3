// The grammar knows blocks and properties in general. Which ones exist is in the table in schema/.
grammar Rewall

entry Model:
    (items+=Member | ',' | ';')*;

Member:
    Import | Let | Property | Block;

Import:
    'import' path=STRING;

Let:
    'let' name=ID '=' value=Expression;

Property:
    name=ID '=' value=Expression;

Block:
    kind=ID name=ID? ('extends' base=ID)? '{' (members+=Member | ',' | ';')* '}';

// Sums and products are flat lists, so that a long one cannot overflow the stack.
Expression:
    Term ({infer Chain.operands+=current} (operators+=(PLUS | MINUS) operands+=Term)+)?;

Term infers Expression:
    Factor ({infer Chain.operands+=current} (operators+=(TIMES | '/') operands+=Factor)+)?;

Factor infers Expression:
    {infer Signed} sign=(PLUS | MINUS) operand=Raised | Raised;

Raised infers Expression:
    Atom ({infer Power.base=current} '^' negative?=MINUS? exponent=Atom)?;

// A bracket that holds two values is a point. It may hold more, so that three get a plain error.
Atom infers Expression:
    {infer Amount} number=NUMBER (unit=UNIT (inches=NUMBER inchUnit=UNIT)?)?
    | {infer Slope} text=SLOPE
    | {infer Quote} text=STRING
    | {infer Name} name=ID ({infer Call.callee=current} '(' (args+=Expression (',' args+=Expression)*)? ')')?
    | {infer Bracket} '(' inner=Expression (',' more+=Expression)* ')' unit=UNIT?
    | {infer List} '[' (items+=Expression (',' items+=Expression)* ','?)? ']' unit=UNIT?;

hidden terminal WHITESPACE: /[\s\u200b\x1a]+/;
hidden terminal LINE_COMMENT: /(\/\/|#)[^\r\n]*/;
// One that is never closed runs to the end, and syntax/scan.ts makes that an error.
hidden terminal BLOCK_COMMENT: /\/\*[\s\S]*?(\*\/|(?![\s\S]))/;

// A unit depends on what stands before and after it: syntax/tokens.ts supplies the real pattern.
terminal UNIT: /[°%]/;
terminal SLOPE: /(\d+(\.\d+)?|\.\d+)[ \t\u00a0]*([HhVv][ \t\u00a0]*)?:[ \t\u00a0]*(\d+(\.\d+)?|\.\d+)([ \t\u00a0]*[HhVv]\b)?/;
terminal NUMBER: /(\d+(\.\d+)?|\.\d+)([eE][+\-−]?\d+)?/;
// A quotation ends at the next mark that could open one, or a line of unclosed marks would be read once for each.
terminal STRING: /"(\\.|[^"\\\r\n])*"|“[^“”"\r\n]*[”“"]|„[^„“”"\r\n]*[”“"]|'[^'’\r\n]*['’]|‘[^‘'’\r\n]*['’]/;
terminal ID: /[\p{L}_][\p{L}\p{M}\p{N}_]*/u;
terminal PLUS: /\+/;
terminal MINUS: /[-−–‐‑]/;
terminal TIMES: /[*×]/;

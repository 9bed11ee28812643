import { type Command, type HereDoc, type PipelineNode, parse, type Word } from "unbash";
import { shellWord } from "../../base/text/words.ts";

// A word is read only if it is made of these pieces, which mean the same to bash and zsh.
const BARE = /[\p{L}\p{N}\p{M}_@%+=:,./-]|[^\p{ASCII}\s]|\\[^\n]/u;
const SINGLE_QUOTED = /'[^']*'/;
/** In double quotes or a here-document: no backtick, and a `$` only where it starts a price or nothing. */
const LITERAL = /\\[\s\S]|\$(?=[\d\s.,/)%])|[^\\`$]/;
const DOUBLE_QUOTED = new RegExp(`"(?:(?!")(?:${LITERAL.source})|\\$(?="))*"`);
const PIECE = new RegExp([BARE, SINGLE_QUOTED, DOUBLE_QUOTED].map(({ source }) => source).join("|"), "guy");
const LITERAL_TEXT = new RegExp(LITERAL.source, "g");

export interface PlainCalls {
  /** The words of each command, the program first, as it will get them from `script`. */
  calls: string[][];
  /** What each reads from a here-document that the shell passes on as it is. */
  inputs: (string | undefined)[];
  /** The same script with its prices escaped, since the shell would turn "$40" into "0". */
  script: string;
}

/**
 * The commands of a script that is nothing but literal words, `&&` and text for standard input. Undefined for a script
 * with anything else in it. With `program`, each command is made to run that file.
 */
export function plainCallsIn(given: string, program?: string): PlainCalls | undefined {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: shells and parsers disagree about these.
  const first = /[\0-\x08\x0b-\x1f\x7f]/.test(given) ? undefined : commandsOf(given);
  if (!first) return undefined;
  const script = first
    .flatMap((command) => {
      const texts = expandedTextsOf(command);
      return texts.map((text, at) => (at === 0 && program ? { ...text, escaped: shellWord(program) } : text));
    })
    .sort((a, b) => b.pos - a.pos)
    .reduce((text, { pos, end, escaped }) => text.slice(0, pos) + escaped + text.slice(end), given);
  const calls = (script === given ? first : commandsOf(script))?.map((command) =>
    wordsOf(command).map(({ value }) => value),
  );
  const inputs = first.map(({ redirects: [from] }) =>
    from?.type === "HereDoc" && from.delimiter?.quoted ? from.body.text : undefined,
  );
  return calls && { calls, inputs, script };
}

function commandsOf(script: string): Command[] | undefined {
  const { commands: statements, errors } = parse(script);
  const [statement] = statements;
  if (!statement || statements.length > 1 || errors?.length || statement.background) return undefined;
  const { command: node } = statement;
  const nodes = node.type === "AndOr" && node.operators.every((each) => each === "&&") ? node.commands : [node];
  return nodes.every(isPlain) && isAllRead(script, nodes) ? [...nodes] : undefined;
}

/** The parser passes over what it cannot read, so only spaces and operators may lie between the parts that it found. */
function isAllRead(script: string, commands: readonly Command[]): boolean {
  const parts = commands
    .flatMap((command) => [
      ...wordsOf(command),
      ...command.redirects.flatMap((each) =>
        each.type === "HereDoc" ? [each.delimiter, each.body, each.closing] : each.target,
      ),
    ])
    .filter((part) => part !== undefined)
    .sort((a, b) => a.pos - b.pos);
  const gaps = [...parts, undefined].map((part, at) => script.slice(parts[at - 1]?.end ?? 0, part?.pos));
  return gaps.every((gap) => /^(?:[ \t\n]| \\\n)*(?:(?:&&|<<[<-]?)(?:[ \t\n]| \\\n)*)?$/.test(gap));
}

function isPlain(node: PipelineNode | { type: "AndOr" }): node is Command {
  if (node.type !== "Command" || !node.name || node.prefix.length > 0 || node.redirects.length > 1) return false;
  return [node.name, ...node.suffix].every((part) => {
    if (part.type === "Word") return isLiteral(part);
    if (part.type === "HereString") return !part.descriptor && !!part.target && isLiteral(part.target);
    return part.type === "HereDoc" && isLiteralDocument(part);
  });
}

/** To zsh, a word that starts with `=` is the path of a program. */
const isLiteral = ({ text }: Word): boolean => !text.startsWith("=") && text.replace(PIECE, "") === "";

function isLiteralDocument({ descriptor, delimiter, body, closing }: HereDoc): boolean {
  if (descriptor || !closing || !delimiter || !/^(['"]?)[\w-]+\1$/.test(delimiter.text)) return false;
  // A backslash at the end of a line could join two lines into the delimiter.
  return delimiter.quoted || (!body.text.includes("\\\n") && body.text.replace(LITERAL_TEXT, "") === "");
}

const wordsOf = ({ name, suffix }: Command): Word[] => [name, ...suffix].filter((part) => part?.type === "Word");

function expandedTextsOf(command: Command): { pos: number; end: number; escaped: string }[] {
  const withPrices = (text: string): string =>
    text.replace(/\\[\s\S]|\$(?=\d)/g, (found) => (found === "$" ? "\\$" : found));
  const strings = command.redirects.flatMap((each) => (each.type === "HereString" && each.target) || []);
  const bodies = command.redirects.flatMap((each) =>
    each.type === "HereDoc" && !each.delimiter?.quoted ? each.body : [],
  );
  return [
    ...[...wordsOf(command), ...strings].map(({ pos, end, text }) => {
      return { pos, end, escaped: text.replace(PIECE, (piece) => (piece[0] === '"' ? withPrices(piece) : piece)) };
    }),
    ...bodies.map(({ pos, end, text }) => ({ pos, end, escaped: withPrices(text) })),
  ];
}

const PIECE =
  /(?<comment>\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|<!--.*)|(?<text>"(?:\\[\s\S]|[^"\\\n])*"|'(?:\\[\s\S]|[^'\\\n])*'|`(?:\\[\s\S]|[^`\\])*`)|(?<=[=(,:;!&|?{[] ?|\breturn ?)\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\//g;

/**
 * The string literals of JavaScript, outside its comments. The script is never run. Regular expressions are stepped
 * over, since a quote or two slashes inside one would put the rest of a minified line out of step.
 */
export function stringsIn(script: string): string[] {
  return [...script.matchAll(PIECE)].flatMap(({ groups }) => groups?.text?.slice(1, -1).replaceAll("\\/", "/") ?? []);
}

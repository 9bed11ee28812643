import { execFileSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { plainCallsIn } from "../../src/guard/shell/plain-calls.ts";
import { scratchFolder } from "../support/sandbox.ts";

test.each([
  [`a 'it was $5' "and $40, or US$ 3$"`, [["a", "it was $5", "and $40, or US$ 3$"]]],
  [`a "\\$5 \\"x\\"" it\\'s --k=v 50% 菜刀。`, [["a", '$5 "x"', "it's", "--k=v", "50%", "菜刀。"]]],
  ["a \\\n  b &&\n c\n", [["a", "b"], ["c"]]],
  ["a - <<'EOF' && b\n$(x) `y`\nEOF", [["a", "-"], ["b"]]],
  ["a <<< 'text'", [["a"]]],
])("%j is plain", (script, calls) => {
  expect(plainCallsIn(script)?.calls).toEqual(calls);
});

test("a price that the shell would eat is escaped, and nothing else changes", () => {
  expect(plainCallsIn(`a "$40 \\$5" '$6' <<EOF\n$7 \\$8\nEOF`)?.script).toBe(
    `a "\\$40 \\$5" '$6' <<EOF\n\\$7 \\$8\nEOF`,
  );
});

test.each([
  ...[
    "a; b",
    "a ( x",
    "a # x",
    "a\nb",
    "a || b",
    "a | b",
    "a &",
    "(a)",
    "{ a; }",
    "! a",
    "time a",
    "X=1 a",
    "if a; then b; fi",
    "",
  ],
  ...["a > f", "a 2>&1", "a < f", "a <(b)", "a 3<<'EOF'\nx\nEOF", "a <<'EOF' > f\nx\nEOF", "a <<'EOF'\nx"],
  ...["a $(b)", "a `b`", 'a "$(b)"', 'a "`b`"', 'a "$HOME"', "a $5", 'a "$[1]"', 'a "$=x"', 'a "$$"', "a $'x'"],
  ...["a *", "a x?", "a {x,y}", "a ~/x", "a =ls", "a 'x", "a\rb", 'a "$\\\n(b)"'],
  ...["a <<EOF\n$(b)\nEOF", "a <<EOF\n$HOME\nEOF", "a <<EOF\nEO\\\nF\nb\nEOF", "a <<'EOF'\nx\nEOF\nb"],
])("%j is not", (script) => {
  expect(plainCallsIn(script)).toBeUndefined();
});

test("whatever is taken for plain, bash runs as exactly those words", () => {
  const folder = scratchFolder();
  const pieces = [..."'\"\\$`()<>;&|#*{}~= \n\t5é", " ", " ", "x", "'$5'", '"$5"', '"x y"', " && a ", " && a ", "\\\n"];
  const documents = [" <<E\n", " <<'E'\n", " <<-E\n", "\nE", "\nE\n", "\n\tE", " <<<"];
  const scripts = fc
    .sample(fc.array(fc.constantFrom(...pieces, ...documents), { maxLength: 9 }), { seed: 17, numRuns: 30_000 })
    .flatMap((parts) => plainCallsIn(`a ${parts.join("")}`) ?? [])
    .filter(({ calls }) => calls.every(([program]) => program === "a"));
  const quoted = (text: string) => `'${text.replaceAll("'", "'\\''")}'`;
  const lines = scripts.map(({ script }) => `eval ${quoted(script)}; printf '\\3'`);
  writeFileSync(join(folder, "all.sh"), `a() { printf '%s\\1' a "$@"; printf '\\2'; }\n${lines.join("\n")}`);
  const printed = execFileSync("bash", ["all.sh"], { cwd: folder, encoding: "utf8", stdio: "pipe" }).split("\x03");
  const expected = ({ calls }) => calls.map((words) => `${words.join("\x01")}\x01\x02`).join("");
  expect(scripts.length).toBeGreaterThan(3000);
  expect(scripts.filter((each, at) => printed[at] !== expected(each)).map(({ script }) => script)).toEqual([]);
  expect(readdirSync(folder)).toEqual(["all.sh"]);
});

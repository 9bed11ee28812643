import { describe, expect, it } from "vitest";
import { htmlToMarkdown } from "../../../src/packs/guidelines/import/from-html.ts";
import { at, handbook } from "./support.ts";

const ID = "0123456789abcdef0123456789abcdef";
const EXPORT = {
  [`../wiki/Office ${ID}.md`]: `# Office\n\nSee [keys](Office%20${ID}/Keys.txt#lost) and [the map](map.png).\n`,
  [`../wiki/Office ${ID}/Keys.txt`]: Buffer.from(
    "\ufeffKeys\r\n====\r\n\r\nLost\r\n----\r\nRing the café.\r\n",
    "utf16le",
  ),
  "../wiki/vans/keys.html": "<h1>Van keys</h1><p>On the hook.</p>",
  "../wiki/vans/index.md": "---\ntags: [fleet]\n---\nWash them weekly.\n",
  "../wiki/shipping.md": "Something else.\n",
  "../wiki/refunds.md": "Be generous.\n",
  "../wiki/broken.md": "---\ntags: [\n---\nx\n",
  "../wiki/empty.md": "",
  "../wiki/contract.pdf": "%PDF",
};

describe("guidelines import", () => {
  it("plans first, then converts, names and relinks, and overwrites nothing", async () => {
    const box = await handbook(EXPORT);
    const shipping = box.read(at("shipping"));
    expect(await box.ok("guidelines", "import", "../wiki")).toMatchObject({ applied: false, new: 5, skipped: 4 });
    expect(box.exists(at("office"))).toBe(false);

    const { findings } = await box.ok("guidelines", "import", "../wiki", "--tag", "wiki", "--apply");
    expect(box.read(at("office"))).toContain("[keys](keys.md#lost)");
    expect(box.read(at("keys"))).toContain("# Keys\n\n## Lost\nRing the café.\n");
    expect(box.read(at("vans-keys"))).toContain("# Van keys\n\nOn the hook.");
    expect((await box.ok("guidelines", "outline", "vans")).tags).toEqual(["fleet", "wiki"]);
    expect(box.read(at("shipping"))).toBe(shipping);
    expect(findings).toMatchObject([
      { code: "link-left-behind", message: expect.stringContaining("map.png") },
      { code: "overlap", path: at("refunds") },
    ]);
    expect(await box.ok("guidelines", "import", "../wiki", "--apply")).toMatchObject({ new: 0, unchanged: 5 });
  });

  it("names a folder that is missing or has no documents", async () => {
    const box = await handbook({ "photos/a.png": "x" });
    expect((await box.json("guidelines", "import", "nowhere")).error.code).toBe("not-found");
    expect((await box.json("guidelines", "import", "photos")).error.code).toBe("no-documents");
  });

  it.each([
    ["&lt; 5 days, &lt;$50, &lt;3% or &lt;= 2", "< 5 days, <$50, <3% or <= 2"],
    ["&lt;script> &lt;!-- &lt;/p>", "&lt;script> &lt;!-- &lt;/p>"],
    ["&lt;<span>script></span>", "&lt;script>"],
  ])("escapes a less-than sign only where it could open a tag: %s", (html, markdown) => {
    expect(htmlToMarkdown(`<p>${html}</p>`)).toBe(markdown);
  });

  it("keeps a page's structure and drops what a reader never sees", () => {
    const html = `<title>T</title><script>x()</script><h2>Rules &amp; <b>tips</b></h2><p hidden>no</p>
      <ol><li>One<ul><li><a href="a b.html">inner</a></li></ul></li><li><code>a<b</code></li></ol>`.replace(
      "a<b<",
      "a&lt;b<",
    );
    const table = "<table><tr><th>A</th><th>B</th></tr><tr><td>1|2</td><td>3</td></tr></table><pre># code</pre>";
    expect(htmlToMarkdown(html + table).split("\n\n")).toEqual([
      "## Rules & **tips**",
      "1. One\n   - [inner](a%20b.html)\n2. `a<b`",
      "| A | B |\n| --- | --- |\n| 1\\|2 | 3 |",
      "~~~~\n# code\n~~~~",
    ]);
  });
});

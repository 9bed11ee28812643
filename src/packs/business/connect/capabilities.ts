/** Any one of its `programs`, `keys` or `servers` is enough. */
export interface Capability {
  id: string;
  /** What it lets the business do. */
  purpose: string;
  programs?: readonly string[];
  /** Names of environment variables. */
  keys?: readonly string[];
  /** Matches the name of an MCP server. */
  servers?: RegExp;
  /** A program that is needed as well. */
  alsoNeeds?: string;
  setup: string;
  fallback: string;
}

const setKey = (name: string, where: string): string =>
  `Get a key from ${where}, add \`export ${name}=...\` to your shell's profile, and start Claude Code again.`;

export const CAPABILITIES: readonly Capability[] = [
  {
    id: "transcription",
    purpose: "Turn your recordings and voice memos into text",
    programs: ["mlx_whisper", "whisper-cli", "whisper"],
    alsoNeeds: "ffmpeg",
    setup: "Install Whisper and ffmpeg: `pipx install openai-whisper`, or `brew install whisper-cpp ffmpeg` on a Mac.",
    fallback: "Paste a transcript from your phone or meeting app.",
  },
  {
    id: "documents",
    purpose: "Read Word files, slides and long PDFs",
    programs: ["markitdown", "pandoc", "marker_single", "pdftotext"],
    setup: "Install a converter: `pipx install 'markitdown[all]'`.",
    fallback: "Export the file as a PDF, which Claude reads itself, or paste its text.",
  },
  {
    id: "images",
    purpose: "Generate images for ads and posts",
    keys: ["GEMINI_API_KEY", "GOOGLE_API_KEY", "OPENAI_API_KEY"],
    servers: /banana|imagen|image-?gen/i,
    setup: setKey("GEMINI_API_KEY", "Google AI Studio"),
    fallback: "Paste the image prompts into any image tool.",
  },
  {
    id: "ad-accounts",
    purpose: "Read results from an ad account",
    keys: ["META_ACCESS_TOKEN", "PIPEBOARD_API_TOKEN", "GOOGLE_ADS_DEVELOPER_TOKEN"],
    servers: /pipeboard|(meta|facebook|google)[-_]?ads/i,
    setup:
      "For Meta, set META_ACCESS_TOKEN and META_AD_ACCOUNT_ID, then run `onrecord ads account --live`. For another platform, add its MCP server with `claude mcp add`.",
    fallback: "Export a table from the ads manager, and read it with `onrecord metrics read`.",
  },
  {
    id: "youtube",
    purpose: "Fetch the views and comments of YouTube videos",
    keys: ["YOUTUBE_API_KEY"],
    setup: setKey("YOUTUBE_API_KEY", "the Google Cloud console, for the YouTube Data API"),
    fallback: "Export a table from YouTube Studio, and read it with `onrecord metrics read`.",
  },
  {
    id: "public-posts",
    purpose: "Collect other people's video transcripts and public posts",
    keys: ["APIFY_TOKEN", "APIFY_API_TOKEN"],
    servers: /apify/i,
    setup: "Add Apify's MCP server with `claude mcp add`.",
    fallback: "Paste the transcript, or drag in screenshots.",
  },
  {
    id: "x-search",
    purpose: "See what people are saying on X",
    keys: ["XAI_API_KEY"],
    servers: /grok|xai/i,
    setup: setKey("XAI_API_KEY", "the xAI console"),
    fallback: "Search the web with site:x.com, which lags by days.",
  },
  {
    id: "deep-research",
    purpose: "Hand a broad question to a second research model",
    keys: ["GEMINI_API_KEY", "GOOGLE_API_KEY"],
    servers: /gemini|perplexity/i,
    setup: setKey("GEMINI_API_KEY", "Google AI Studio"),
    fallback: "Run several web searches, each from another angle.",
  },
  {
    id: "browser",
    purpose: "Read pages that need a login or a script",
    servers: /playwright|chrome|puppeteer|browser/i,
    setup:
      "Add a browser's MCP server with `claude mcp add`. Claude's extension for Chrome does the same, and is not detected here.",
    fallback: "Paste the page's text, or drag in screenshots.",
  },
];

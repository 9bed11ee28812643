import { describe, expect, test } from "vitest";
import { connectYouTube } from "../../../../src/packs/forecasts/metrics/youtube/call-api.ts";
import { fetchComments } from "../../../../src/packs/forecasts/metrics/youtube/fetch-comments.ts";
import { fetchVideos } from "../../../../src/packs/forecasts/metrics/youtube/fetch-videos.ts";
import { loopback, type Received, type Reply, recordedSleep } from "../../../support/loopback.ts";
import { Sandbox, workspaceWith } from "../../../support/sandbox.ts";
import { prediction } from "./support.ts";

const KEY = "placeholder-key-1234";
const KNIFE = "kN1feCare_0";
const SOUP = "s0upSt0ck_2";

const video = (id: string, statistics?: object) => ({
  id,
  snippet: { title: `About ${id}`, publishedAt: "2026-03-02T09:00:00Z" },
  statistics,
});
const thread = (id: string, likeCount: number) => ({
  id,
  snippet: {
    totalReplyCount: 1,
    topLevelComment: { snippet: { textDisplay: id, authorDisplayName: "@a", likeCount } },
  },
});
const page = (items: object[], nextPageToken?: string): Reply => ({ json: { items, nextPageToken } });
const failure = (status: number, reason: string, message = "No"): Reply => ({
  status,
  json: { error: { code: status, message, errors: [{ reason }] } },
});
const asked = ({ query }: Received) => page((query.id ?? "").split(",").map((id) => video(id, { viewCount: "70" })));

async function serve(script: Parameters<typeof loopback>[0], box = new Sandbox()) {
  const { url, requests } = await loopback(script);
  Object.assign(box.env, { YOUTUBE_API_KEY: KEY, ONRECORD_YOUTUBE_URL: url });
  const { sleep, waits } = recordedSleep();
  return { box, requests, waits, youtube: { key: KEY, url, sleep } };
}

describe("counts", () => {
  test("that are hidden are unknown, and a private video is named", async () => {
    const { box, requests } = await serve([
      page([video(KNIFE, { viewCount: "12500", commentCount: "0" }), video(SOUP)]),
    ]);
    const result = await box.ok("metrics", "youtube", `https://youtu.be/${KNIFE}`, SOUP, "pr1vate_000");
    expect(result.rows.map(({ metrics }: { metrics: object }) => metrics)).toEqual([{ views: 12500, comments: 0 }, {}]);
    expect(result.findings).toMatchObject([{ code: "youtube-not-found", path: "pr1vate_000" }]);
    expect(requests).toMatchObject([{ path: "/videos", query: { key: KEY, part: "snippet,statistics" } }]);
  });

  test("of a channel come page by page, 50 ids a call, up to the limit", async () => {
    const uploads = (from: number) =>
      Array.from({ length: 50 }, (_, at) => ({ contentDetails: { videoId: String(from + at).padStart(11, "v") } }));
    const { box, requests } = await serve((request) => {
      if (request.path === "/channels") return page([{ contentDetails: { relatedPlaylists: { uploads: "UU1" } } }]);
      const from = Number(request.query.pageToken ?? 0);
      return request.path === "/videos" ? asked(request) : page(uploads(from), String(from + 50));
    });
    const { rows } = await box.ok("metrics", "youtube", "--channel", "youtube.com/@example/videos", "--limit", "60");
    expect(new Set(rows.map(({ id }: { id: string }) => id)).size).toBe(60);
    expect(requests[0]?.query.forHandle).toBe("@example");
    expect(requests.map(({ query }) => query.id?.split(",").length ?? 0)).toEqual([0, 0, 0, 50, 10]);
  });

  test("are imported for the retros that are due, and a hidden one is no result", async () => {
    const workspace = await workspaceWith({
      "predictions/a.md": prediction("Knife", { url: `https://www.youtube.com/shorts/${KNIFE}` }),
      "predictions/b.md": prediction("Soup", { platform_id: SOUP, metric: "likes" }),
      "predictions/c.md": prediction("Tea", { platform_id: "teaT1me_000", published_at: "2026-03-09" }),
    });
    const { box, requests } = await serve(asked, workspace);
    const { predictions } = await box.json("metrics", "import", "--youtube", "--apply");
    expect(predictions.map(({ state }: { state: string }) => state)).toEqual(["result", "refused", "not-due"]);
    expect(requests.map(({ query }) => query.id)).toEqual([`${KNIFE},${SOUP}`]);
    expect(box.read("predictions/a.md")).toContain("**Actual**: 70 views");
  });
});

describe("comments", () => {
  test("come across pages, once each, most liked first and without authors", async () => {
    const { youtube } = await serve([page([thread("a", 1), thread("b", 9)], "2"), page([thread("b", 9)])]);
    expect(await fetchComments(youtube, KNIFE, 20)).toEqual([
      { text: "b", likes: 9, replies: 1 },
      { text: "a", likes: 1, replies: 1 },
    ]);
  });

  test("stop at a page token that repeats", async () => {
    const { youtube, requests } = await serve([page([], "same")]);
    expect([await fetchComments(youtube, KNIFE, 500), requests.length]).toEqual([[], 2]);
  });

  test("that are off, or past the quota, do not cost the counts", async () => {
    const { box, requests } = await serve((request) => {
      if (request.path === "/videos") return asked(request);
      return failure(403, request.query.videoId === KNIFE ? "commentsDisabled" : "quotaExceeded");
    });
    const result = await box.json("metrics", "youtube", KNIFE, SOUP, "teaT1me_000", "--comments", "5");
    expect(result.findings).toMatchObject([{ code: "comments-disabled" }, { code: "youtube-quota" }]);
    expect([result.rows.length, requests.length, result.exitCode]).toEqual([3, 3, 1]);
  });
});

describe("failures", () => {
  test.each([
    ["youtube-quota", failure(403, "quotaExceeded"), 1],
    ["youtube-refused", failure(400, "badRequest", `API key ${KEY} is not valid`), 1],
    ["youtube-busy", failure(503, "backendError"), 4],
    ["bad-response", { body: "<html>Sign in</html>" }, 1],
    ["network-failed", "drop" as const, 4],
  ])("%s never shows the key", async (code, reply, calls) => {
    const { youtube, requests } = await serve([reply]);
    const error = await fetchVideos(youtube, [KNIFE]).catch((thrown) => thrown);
    expect([error.code, requests.length]).toEqual([code, calls]);
    expect(`${error.message} ${error.fix}`).not.toContain(KEY);
  });

  test("a server that never answers is a time-out", async () => {
    const { youtube } = await serve(["hang"]);
    await expect(fetchVideos({ ...youtube, timeoutMs: 30 }, [KNIFE])).rejects.toMatchObject({
      code: "network-timeout",
    });
  });

  test("a rate limit is waited out", async () => {
    const { youtube, waits } = await serve([failure(403, "rateLimitExceeded"), page([video(KNIFE)])]);
    expect([(await fetchVideos(youtube, [KNIFE])).rows.length, waits.length]).toEqual([1, 1]);
  });

  test("a missing key or a bad link costs no request", async () => {
    const { box, requests } = await serve([]);
    expect((await box.json("metrics", "youtube", "not a video")).error.code).toBe("bad-video");
    box.env.YOUTUBE_API_KEY = undefined;
    expect((await box.json("metrics", "youtube", KNIFE)).error.code).toBe("youtube-key");
    expect(requests).toEqual([]);
  });

  test("the address can be changed only to plain HTTP on loopback", async () => {
    const { youtube } = await serve([]);
    const env = { YOUTUBE_API_KEY: KEY, ONRECORD_YOUTUBE_URL: youtube.url.replace("//", "//user@") };
    expect(() => connectYouTube(env)).toThrow(/127\.0\.0\.1/);
  });
});

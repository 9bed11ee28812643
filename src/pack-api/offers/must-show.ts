import { findFigures } from "../../copy/figures.ts";
import type { Block, Piece } from "./split-source.ts";

/** What a file is for, which decides the parts of it that are never left out. */
export type Role = "offer" | "audience" | "voice" | "proof" | "typicality" | "angle" | "visual";

const TERMS =
  /pric|\bfees?\b|guarantee|refund|\bterms\b|cancel|\btrial|renew|subscription|capacity|eligib|deadline|disclaimer|disclos|preis|precio|preço|prix|tarif|garant|价|退款|保证|料金/i;
const BANS =
  /\bban(?:ned|s)?\b|forbid|prohibit|off.limits|taboo|compliance|guardrail|(?:block|black|kill).?list|(?:never|not|n['’]t) (?:to )?(?:say|use|write|claim|promise|mention|quote|name|publish|share|imply|call)\b|(?:words|phrases|terms|claims) (?:to|we|i) avoid|not (?:for (?:ads|posts|public)|approved)|no permission|withdr[ae]wn?|verboten|prohibid|proibid|interdit|禁/i;
/** Common words, which mark a rule only in a file of rules. */
const AVOIDS =
  /\bavoid|\bnever\b|\bdon['’]?ts?\b|\bdo not\b|instead of|\banti-|^[#*_ ]*(?:no|not|bad|wrong)\b|vermeid|[eé]vit[ae]r|nunca|jamais|避免|不要|[❌🚫✗]/imu;
const OPENS_WITH_BAN =
  /(?:^|[.;:!]\s+)[-*+>|_\d. ]*(?:(?:we|i) )?(?:never|no|don['’]t|do not|avoid)\b|[❌🚫✗]|避免|不要/imu;

/** Prices and terms, typical results and rules against saying something: copy written without them would be wrong. */
export function mustShow(role: Role, piece: Piece, lines: readonly string[]): Block[] {
  const isRulebook = role === "voice" || role === "visual";
  const kept = piece.blocks.filter(({ text, context }) => {
    const labels = context.flatMap((at) => (lines[at]?.startsWith("#") ? [] : lines[at]));
    const above = [piece.trail, ...labels].join("\n");
    if (BANS.test(above) || BANS.test(text)) return true;
    // `post remember voice` keeps the user's corrections under this heading.
    if (role === "voice" && piece.trail === "Posts") return true;
    if (isRulebook) return AVOIDS.test(above) || OPENS_WITH_BAN.test(text);
    if (role === "typicality") return findFigures(text).length > 0;
    if (role !== "offer") return false;
    const hasPrice = findFigures(`${piece.title}\n${text}`).some(({ unit }) => unit === "money");
    return hasPrice || TERMS.test(above) || TERMS.test(text);
  });
  // A warning in a testimonial is about all of it.
  return role === "proof" && kept.length > 0 ? piece.blocks : kept;
}

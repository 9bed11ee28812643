import { skill } from "../../../pack-api/skill.ts";
import { type Html, html } from "../html.ts";
import type { Pen } from "../pen.ts";
import type { Report } from "../report.ts";

/** What stands in for the answers until there is a forecast, a result, a bet or a date. */
export function welcome({ isShared }: Report, pen: Pen): Html {
  const ways = html`<div class="pair">
    <div><h3>If you publish</h3>
      <p>Say how your next post will do, and bring an export of your earlier ones. You will see what works on your
        channel, and whether you beat a naive guess.</p>${pen.command(skill("forecast"))}</div>
    <div><h3>If you run a business</h3>
      <p>Open a bet: something you will try, with a target and a deadline. You will see what is due, what you won,
        and whether you aim high or low.</p>${pen.command(skill("bet"))}</div>
  </div>`;
  return html`<section id="answers" class="card stack" aria-labelledby="answers-title">
    <div><h2 id="answers-title">Nothing to report yet</h2>
      <p class="muted">Write down what you expect before you find out. This page then compares the two.</p></div>
    ${!isShared && ways}
  </section>`;
}

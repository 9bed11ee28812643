import { type Finding, hasErrors } from "../../../base/findings.ts";
import { formatTable, listSome, plural, shellWord } from "../../../base/text/words.ts";
import type { VerbContext } from "../../../pack-api/verbs/context.ts";
import type { VerbResult } from "../../../pack-api/verbs/verb.ts";
import { type Catalog, loadCatalog } from "../../../records/catalog/catalog.ts";
import { exclusively } from "../../../records/change/change.ts";
import { adoptRecords } from "../../../records/seals/adopt.ts";
import { verifySeals } from "../../../records/seals/verify.ts";
import { checkFiles } from "./check-files.ts";
import { type Git, gitIn, gitOrFail } from "./git.ts";
import { checkMessage, formatMessage, type MessageParts, ownChanges } from "./message.ts";
import { proposeSubject } from "./propose-subject.ts";
import { type Change, type Repository, readRepository } from "./read-repository.ts";

interface CheckpointRequest extends Partial<MessageParts> {
  commit: boolean;
  allowed: readonly string[];
}

type Review = Repository & { findings: Finding[] };

const CHANGES_SHOWN = 30;

/** Plans a commit of everything in the workspace, and makes it if that was asked for and nothing forbids it. */
export async function checkpoint(request: CheckpointRequest, context: VerbContext): Promise<VerbResult> {
  const workspace = await context.workspace();
  const { root } = workspace;
  const { message } = request;
  const git = gitIn(root, context.env);
  const catalog = await loadCatalog(workspace, { ...context, fresh: true });
  const review = async (): Promise<Review> => {
    const repository = await readRepository(root, git);
    const findings = [
      ...checkRepository(repository),
      ...(repository.isReadOnly && repository.changes.length > 0 ? [readOnlyGit(request.commit)] : []),
      ...checkFiles(root, repository.changes, request.allowed),
      ...(message === undefined ? [] : checkMessage({ ...request, message })),
    ];
    return { ...repository, findings };
  };
  const planned = await review();
  planned.findings.push(...verifySeals(catalog).findings.filter(({ severity }) => severity === "error"));
  if (!request.commit || message === undefined || hasErrors(planned.findings))
    return describePlan(catalog, planned, message);

  // Sealing comes after the review, because a seal would keep a secret for good.
  await adoptRecords(catalog);
  return exclusively(root, async () => {
    const final = await review();
    const { exists, changes, findings } = final;
    if (hasErrors(findings) || changes.length === 0) return describePlan(catalog, final, message);
    if (!exists) await gitOrFail(git, ["-c", "init.defaultBranch=main", "init", "--quiet"]);
    await gitOrFail(git, ["add", "--all", "--", "."]);
    const env = await fallbackAuthor(git, context.env);
    const text = formatMessage({ ...request, message }, changes);
    await gitOrFail(git, ["commit", "--quiet", "--message", text], { env });
    const commit = (await gitOrFail(git, ["rev-parse", "HEAD"])).trim();
    const subject = text.slice(0, text.indexOf("\n"));
    return {
      data: { status: "committed", commit, subject, new_repository: !exists, changes },
      text: `Saved ${plural(ownChanges(changes).length, "file")} as ${commit.slice(0, 7)}: ${subject}`,
      findings: env ? [...findings, NO_AUTHOR] : findings,
    };
  });
}

/** A plan can still be made, so only a commit is stopped. */
const readOnlyGit = (isCommit: boolean): Finding => ({
  severity: isCommit ? "error" : "warning",
  code: "git-read-only",
  path: ".git",
  message:
    "It is read-only here, as it is in Codex's sandbox, so no commit can be made. Your files are as you left them.",
  fix: "Run the command outside the sandbox: have the agent ask for that, or use your own terminal. With no sandbox, check the folder's permissions.",
});

const NO_AUTHOR: Finding = {
  severity: "warning",
  code: "no-git-author",
  path: ".",
  message: "Git does not know your name and address, so the commit carries your login name.",
  fix: "Run `git config --global user.name NAME` and `git config --global user.email ADDRESS`.",
};

/** Someone who has never used git can still save their work. */
async function fallbackAuthor(git: Git, env: VerbContext["env"]): Promise<Record<string, string> | undefined> {
  if ((await git(["var", "GIT_COMMITTER_IDENT"])).ok && (await git(["var", "GIT_AUTHOR_IDENT"])).ok) return undefined;
  const name = env.USER ?? env.USERNAME ?? "owner";
  const email = `${name}@localhost`;
  return { GIT_AUTHOR_NAME: name, GIT_AUTHOR_EMAIL: email, GIT_COMMITTER_NAME: name, GIT_COMMITTER_EMAIL: email };
}

function checkRepository({ operation, isDetached, isIgnored, stagedElsewhere }: Repository): Finding[] {
  const refused = (code: string, message: string, fix: string): Finding[] => [
    { severity: "error", code, path: ".", message, fix },
  ];
  if (operation) {
    const fix = "Finish it or abort it. `git status` says how.";
    return refused("git-operation-in-progress", `A git ${operation} is not finished.`, fix);
  }
  if (isDetached) {
    const message = "No branch is checked out, so a commit made now would be easy to lose.";
    return refused("detached-head", message, "Run `git switch -c NAME`, or go back with `git switch -`.");
  }
  if (isIgnored) {
    const message = "The workspace is inside a git repository that ignores it.";
    return refused("workspace-ignored", message, "Give it a repository of its own: run `git init` in it.");
  }
  if (stagedElsewhere.length === 0) return [];
  const message = `Files outside the workspace are staged: ${listSome(stagedElsewhere)}.`;
  return refused("staged-elsewhere", message, "Commit or unstage them first.");
}

function describePlan(catalog: Catalog, plan: Review, message?: string): VerbResult {
  const { exists, changes, findings } = plan;
  const status = hasErrors(findings) ? "blocked" : changes.length === 0 ? "clean" : "ready";
  const proposal = changes.length === 0 ? undefined : proposeSubject(catalog, changes);
  const where = exists ? "" : ", in a new git repository";
  const closing = {
    blocked: "Nothing can be committed until the errors below are fixed.",
    clean: "Everything is saved already.",
    ready:
      message === undefined
        ? `To save${where}: onrecord checkpoint --message ${shellWord(proposal ?? "")} --yes`
        : `This would be saved${where}.`,
  }[status];
  const text = [listChanges(changes), closing].filter(Boolean).join("\n\n");
  const data = { applied: false, status, proposal, new_repository: !exists, changes };
  // Without a message, confirming alone would fail, so the text gives the whole command.
  return { data, text, preview: text, canProceed: status === "ready" && message !== undefined, findings };
}

function listChanges(changes: readonly Change[]): string {
  const own = ownChanges(changes).slice(0, CHANGES_SHOWN);
  const rest = changes.length - own.length;
  const table = formatTable(own.map(({ action, path }) => [action, path]));
  return rest > 0 ? `${table}\nand ${rest} more, seals and settings included` : table;
}

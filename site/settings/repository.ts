import { spawnSync } from "node:child_process";
import { firstText, isRecord } from "./manifest.ts";
import { isWithin, wayTo } from "./paths.ts";

/** Where the project's source is kept. */
export interface Repository {
  /** Its web page: `https://github.com/owner/name`. */
  url: string;
  branch: string;
  /** The project's folder in it, with a slash at the end, or nothing. */
  directory: string;
}

const HOSTS: Record<string, string> = {
  github: "github.com",
  gitlab: "gitlab.com",
  bitbucket: "bitbucket.org",
};

/** Reads a manifest's `repository`, in any of the forms that npm takes. */
export function repositoryOf(
  root: string,
  field: unknown,
  branch?: string,
): Repository | undefined {
  const { url, directory }: Record<string, unknown> = isRecord(field)
    ? field
    : { url: field };
  const page = webPageOf(firstText(url) ?? "");
  if (!page) return undefined;
  const folder = firstText(directory)?.replace(/^\.?\/|\/$/g, "");
  return {
    url: page,
    branch: branch ?? defaultBranch(root),
    directory: folder ? `${folder}/` : "",
  };
}

/** Where to see or edit a file or folder of the project, if that is known. */
export function repositoryUrl(
  { root, repository }: { root: string; repository?: Repository },
  file: string,
  action: "tree" | "edit",
): string | undefined {
  if (!repository || !isWithin(root, file)) return undefined;
  const { url, branch, directory } = repository;
  const path = `${branch}/${directory}${wayTo(root, file)}`
    .split("/").map(encodeURIComponent).join("/");
  const { hostname } = new URL(url);
  const edits = action === "edit";
  if (hostname.includes("gitlab")) return `${url}/-/${action}/${path}`;
  if (hostname === "bitbucket.org") {
    return `${url}/src/${path}${edits ? "?mode=edit" : ""}`;
  }
  if (hostname === "codeberg.org") {
    return `${url}/${edits ? "_edit" : "src/branch"}/${path}`;
  }
  return `${url}/${action}/${path}`;
}

/** Leaves out any user name or token that the address holds. */
function webPageOf(address: string): string | undefined {
  const short = /^(?:(github|gitlab|bitbucket):)?([\w.-]+\/[\w.-]+)$/
    .exec(address);
  const full = short
    ? `https://${HOSTS[short[1] ?? "github"]}/${short[2]}`
    : address
      .replace(
        /^(?:git\+)?(?:ssh:\/\/)?git@([^:/]+)[:/](?:\d+\/)?/,
        "https://$1/",
      )
      .replace(/^git\+/, "").replace(/^git:/, "https:");
  if (!/^https?:\/\//.test(full) || !URL.canParse(full)) return undefined;
  const { origin, pathname } = new URL(full);
  return origin + pathname.replace(/(\.git)?\/?$/, "");
}

function defaultBranch(root: string): string {
  const { stdout } = spawnSync(
    "git",
    ["symbolic-ref", "--short", "refs/remotes/origin/HEAD"],
    { cwd: root, encoding: "utf8" },
  );
  return stdout?.trim().replace(/^origin\//, "") || "main";
}

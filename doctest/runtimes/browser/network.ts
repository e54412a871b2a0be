/** Puts Deno's `--allow-net` and `--deny-net` into Chromium's terms. */

import { scopeOf } from "../node/permissions.ts";

const NOWHERE = "~NOTFOUND";

/**
 * The flags that keep it from the hosts that `flags` do not grant. Every
 * connection asks its resolver first, even for an address, but for a proxy's
 * and those of WebRTC.
 */
export function networkFlags(flags: readonly string[]): string[] {
  const allowed = scopeOf(flags, "allow", "net");
  const denied = scopeOf(flags, "deny", "net");
  if (allowed === true && denied !== true && denied.length === 0) return [];
  // The first rule that matches decides.
  const rules = denied === true ? [] : [
    ...denied.map((host) => `MAP ${patternOf(host)} ${NOWHERE}`),
    ...allowed === true ? [] : allowed.flatMap((host) => grant(host, denied)),
  ];
  if (allowed !== true || denied === true) rules.push(`MAP * ${NOWHERE}`);
  return [
    `--host-resolver-rules=${rules.join(",")}`,
    "--no-proxy-server",
    "--webrtc-ip-handling-policy=disable_non_proxied_udp",
    "--force-webrtc-ip-handling-policy=disable_non_proxied_udp",
  ];
}

function grant(host: string, denied: string[]): string[] {
  if (!host.includes("*")) return [`MAP ${patternOf(host)} ${host}`];
  // This rule would outrank every denial, and knows no ports.
  return denied.length === 0 ? [`EXCLUDE ${host}`] : [];
}

/** An IPv6 address has brackets only before a port. */
function patternOf(host: string): string {
  return host.replace(/^\[(.*)\]$/, "$1");
}

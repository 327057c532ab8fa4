/** The real game refuses this text. In an expanded macro line that is an ordinary failed call. */
export class Rejected extends Error {}

/** The real game may accept this, but the simulator cannot vouch for the outcome. Always ends the test. */
export class Unmodelled extends Error {}

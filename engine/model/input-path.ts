/** Names an input by its place in a Wall: `geometry.height`, `groups.0.length`. Empty for the wall itself. */
export type InputPath = string;

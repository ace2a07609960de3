/** The names that a command or the studio gives to a colour. A palette may have others. */
export const COLOR_NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_./-]*$/u;

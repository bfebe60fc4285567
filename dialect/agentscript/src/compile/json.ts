export type Json = string | number | boolean | null | undefined | readonly Json[] | { readonly [key: string]: Json };

// The data that the type tests read.

export type Role = "admin" | "guest";

export interface User {
  id: number;
  name: string;
  role: Role;
  active: boolean;
  boss?: User;
  tags: string[];
  home: { city: string; at: [number, number] };
  scores: Record<string, number>;
  "a.b": 1;
}

export interface Cat {
  kind: "cat";
  lives: number;
}

export interface Dog {
  kind: "dog";
  tricks: string[];
}

export type Json = null | boolean | number | string | Json[] | {
  [key: string]: Json;
};

export declare const user: User;
export declare const users: User[];
export declare const frozen: readonly User[];
export declare const pets: (Cat | Dog)[];
export declare const numbers: number[];
export declare const names: string[];
export declare const stock: Map<string, number>;
export declare const prices: { tea: number; jam?: number };
export declare const json: Json;
export declare const text: string;
export declare const index: number;
export declare const input: unknown;
export declare function isCat(pet: Cat | Dog): pet is Cat;

const given = JSON.parse(process.env.TUNE ?? '{}') as Record<string, number>;
export const tune = (name: string, value: number): number => given[name] ?? value;
export const stats: Record<string, number> = {};
export const count = (name: string, amount = 1): void => void (stats[name] = (stats[name] ?? 0) + amount);

export const STAGES = ['Orders', 'Planning', 'Answers', 'Actuals', 'Settlement'] as const;

type Link = [label: string, href: string];

/** The one thing to do next, and the stage of the round at which it comes. */
export interface Step {
  stage?: (typeof STAGES)[number] | 'Done';
  title: string;
  body: string;
  action?: Link;
  /** A second, quieter way on. */
  otherwise?: Link;
}

export interface Question {
  title: string;
  message?: string;
  warnings?: string[];
  /** The verb on the button that agrees. */
  action: string;
  danger?: boolean;
}

let pending = $state.raw<Question & { answer: (agreed: boolean) => void }>();

export function pendingQuestion(): typeof pending {
  return pending;
}

export function confirm(question: Question): Promise<boolean> {
  pending?.answer(false);
  return new Promise((resolve) => {
    pending = {
      ...question,
      answer: (agreed) => {
        pending = undefined;
        resolve(agreed);
      },
    };
  });
}

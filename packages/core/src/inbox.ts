/** A field of a form, as the visitor saw it. */
export interface Question {
  /** The key of its answer. */
  readonly name: string
  readonly label: string
  readonly isEmail?: boolean
}

/** What a visitor has sent, as a list shows it. */
export interface SubmissionSummary {
  readonly id: string
  /** The form's name. */
  readonly form: string
  readonly receivedAt: string
  /** The mark is shared by all who read the inbox. */
  readonly unread: boolean
  /** The address that a reply goes to. */
  readonly sender: string | null
  /** The start of the answers, in one line. */
  readonly excerpt: string
  readonly hasAttachments: boolean
  /** A reply has been sent, or is waiting to be. */
  readonly isAnswered: boolean
  /** The latest reply could not be sent. */
  readonly hasFailedReply: boolean
}

export interface Submission extends SubmissionSummary {
  /** The address that it was sent from. */
  readonly page: string
  readonly answers: readonly { readonly label: string; readonly value: unknown }[]
  readonly attachments: readonly { readonly id: string; readonly name: string; readonly size: number }[]
  readonly replies: readonly Reply[]
  /** When it is deleted for good. */
  readonly expiresAt: string | null
}

export interface Reply {
  readonly id: string
  /** An address; null for a script. */
  readonly by: string | null
  readonly at: string
  readonly subject: string
  readonly text: string
  /** Missing once the mail has left. */
  readonly delivery?: "waiting" | "failed"
}

/** For how many days submissions are kept. Null is for ever. */
export interface Retention {
  readonly days: number | null
  /** The forms that have a time of their own. */
  readonly forms: readonly { readonly form: string; readonly days: number | null }[]
}

export interface InboxOverview {
  readonly forms: readonly { readonly form: string; readonly total: number; readonly unread: number }[]
  readonly unread: number
  readonly retention: Retention
  /** False while the site has no mail server. */
  readonly sendsMail: boolean
}

import type { ImportPreviewMutation } from '@/generated/graphql';
import { graphql } from '@/lib/graphql';

export const PreviewImport = graphql(`
  mutation ImportPreview($input: ImportPreviewInput!) {
    importPreview(input: $input) {
      errors {
        field
        message
      }
      preview {
        sheets
        sheet
        encoding
        headerRow
        isMatrix
        matrixField
        unitFactor
        sumLines
        usedRemembered
        fields {
          key
          label
          required
          column
        }
        columns {
          label
          samples
          field
        }
        questions {
          setting
          key
          title
          message
          options {
            value
            label
          }
        }
        answered {
          key
          title
          answer
          options {
            value
            label
          }
        }
        problems {
          row
          column
          value
          message
        }
        problemCount
        badRowCount
        unknownTerminals {
          text
          suggestions
        }
        warnings
        records {
          row
          isNew
          cells {
            header
            text
            number
            written
          }
        }
        recordCount
        newCount
        removeCount
        importable
      }
    }
  }
`);

export const CommitImport = graphql(`
  mutation ImportCommit($input: ImportCommitInput!) {
    importCommit(input: $input) {
      errors {
        field
        message
      }
      result {
        created
        updated
        unchanged
        removed
        skippedRows
      }
    }
  }
`);

export type Preview = NonNullable<ImportPreviewMutation['importPreview']['preview']>;

export const Snippet = ({ id, label, code }: { id: string; label: string; code: string }) => (
  <>
    <div class="snippet-head">
      <span class="small">{label}</span>
      <button
        class="button quiet mini"
        type="button"
        data-copy={id}
        aria-label={`Copy ${label}`}
        hidden
      >
        Copy
      </button>
    </div>
    <pre id={id}>{code}</pre>
  </>
);

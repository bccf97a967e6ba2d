// Comforts on the teacher's forms. Every one of them works without this script.
(() => {
  'use strict';
  const all = selector => [...document.querySelectorAll(selector)];

  // A sample opens in the form and norms that are chosen, and the ticks are counted.
  const picked = document.getElementById('picked');
  if (picked) {
    const form = picked.closest('form');
    const follow = () => {
      picked.textContent = picked.dataset.label + ' ' + all('[name=type]:checked').length;
      form.elements.form.disabled = form.elements.printed.checked;
      all('a.sample').forEach(link => {
        link.search = new URLSearchParams({form: form.elements.form.value, norms: form.elements.norms.value});
      });
    };
    form.addEventListener('change', follow);
    follow();
  }

  // An error leads to its line, and text that is not saved is not left without a word.
  const text = document.querySelector('.editor textarea');
  if (text) {
    all('a[data-line]').forEach(link => link.addEventListener('click', event => {
      event.preventDefault();
      const lines = text.value.split('\n');
      const before = lines.slice(0, link.dataset.line - 1);
      const start = before.reduce((sum, line) => sum + line.length + 1, 0);
      text.focus();
      text.setSelectionRange(start, start + (lines[before.length] ?? '').length);
      text.scrollTop = text.scrollHeight * before.length / lines.length - text.clientHeight / 2;
    }));
    let sent = false;
    text.form.addEventListener('submit', () => {
      sent = true;
      sessionStorage.setItem('editor-scroll', text.scrollTop);
    });
    text.scrollTop = sessionStorage.getItem('editor-scroll') ?? 0;
    sessionStorage.removeItem('editor-scroll');
    addEventListener('beforeunload', event => {
      if (!sent && (text.value !== text.defaultValue || 'unsaved' in text.dataset)) {
        event.preventDefault();
      }
    });
  }

  // A server can refuse too large an upload only by hanging up.
  all('input[data-megabytes]').forEach(input => input.addEventListener('change', () => {
    const bytes = [...input.files].reduce((sum, file) => sum + file.size, 0);
    input.setCustomValidity(bytes > input.dataset.megabytes * 2 ** 20 ? input.dataset.tooLarge : '');
    input.reportValidity();
    // A browser sends no file's date, and the order and lateness of work go by it.
    if (input.form.elements.dates) {
      input.form.elements.dates.value = [...input.files].map(file => file.lastModified).join(' ');
    }
  }));
})();

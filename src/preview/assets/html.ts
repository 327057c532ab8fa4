export const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16">
<rect width="16" height="16" rx="3" fill="#5fd38d"/>
<path d="M2 7h2v2H2zM5 3h2v10H5zM8 5h2v6H8zM11 6h2v4h-2z" transform="translate(.5)" fill="#0c1f14"/>
</svg>`

const SYMBOLS = `<svg class="symbols" aria-hidden="true">
  <symbol id="icon-play" viewBox="0 0 16 16"><path d="M4 2l10 6-10 6z"/></symbol>
  <symbol id="icon-stop" viewBox="0 0 16 16"><path d="M3 3h10v10H3z"/></symbol>
  <symbol id="icon-add" viewBox="0 0 16 16"><path d="M7 2h2v5h5v2H9v5H7V9H2V7h5z"/></symbol>
  <symbol id="icon-remove" viewBox="0 0 16 16"><path d="M2 7h12v2H2z"/></symbol>
  <symbol id="icon-edit" viewBox="0 0 16 16"><path d="M2 11l6.5-6.5 3 3L5 14H2zM9.5 3.5L11 2l3 3-1.5 1.5z"/></symbol>
</svg>`

function icon(name: string): string {
  return `<svg class="icon" aria-hidden="true"><use href="#icon-${name}"/></svg>`
}

const COMPOSER = `<section class="card" id="composer">
  <div class="heading">
    <h2><label for="spec">Soundspec</label></h2>
    <p class="hint" id="spec-hint">Sounds and delays in seconds, with <kbd>;</kbd> between them.
      <kbd>Enter</kbd> plays, <kbd>Esc</kbd> stops.</p>
  </div>
  <div class="row">
    <div class="editor">
      <div id="spec-colours" aria-hidden="true"></div>
      <textarea id="spec" rows="1" disabled spellcheck="false" autocapitalize="off" autocomplete="off"
        placeholder="Type a name, or add a sound from the list" aria-autocomplete="list" aria-controls="completions"
        aria-describedby="spec-hint spec-faults"></textarea>
      <ul id="completions" role="listbox" aria-label="Completions" tabindex="-1" hidden></ul>
    </div>
    <button id="play" class="primary" disabled>${icon('play')}Play</button>
    <button id="stop" disabled>${icon('stop')}Stop</button>
  </div>
  <div id="named" hidden>
    <span class="hint">Named spec</span>
    <code id="named-source"></code>
    <span id="named-options"></span>
    <button id="write-out" class="quiet">${icon('edit')}Edit a copy</button>
  </div>
  <div id="spec-faults" aria-live="polite"></div>
  <p id="play-note" class="hint" role="status"></p>
</section>`

const TIMELINE = `<section class="card" id="timeline-card">
  <div class="heading">
    <h2>Timeline</h2>
    <p class="hint"><span id="position"></span> <span id="duration"></span></p>
    <button id="zoom-out" class="quiet" title="Zoom out" aria-label="Zoom out">${icon('remove')}</button>
    <button id="zoom-in" class="quiet" title="Zoom in" aria-label="Zoom in">${icon('add')}</button>
  </div>
  <div id="timeline" tabindex="0" role="group" aria-label="Timeline">
    <div id="track">
      <div id="past-end"></div>
      <div id="ruler" aria-hidden="true"></div>
      <div id="lanes"></div>
      <div id="playhead" hidden></div>
    </div>
  </div>
</section>`

const SCREEN = `<section id="screen" aria-label="What the player sees">
  <div id="ran" aria-live="polite"></div>
  <div id="title" aria-live="polite"></div>
  <div id="actionbar" aria-live="polite"></div>
  <div id="hotbar"></div>
  <div id="chat" role="log" aria-label="Chat"></div>
  <div id="captions"></div>
</section>`

const COMMAND = `<section class="card" id="command-card">
  <div class="heading"><h2>Command block</h2></div>
  <div class="row">
    <label for="target" class="hint">Play to</label>
    <input id="target" placeholder="@p" spellcheck="false" autocapitalize="off" autocomplete="off">
    <button id="copy" disabled>Copy</button>
  </div>
  <code id="command"></code>
  <p id="command-note" class="hint" role="status"></p>
</section>`

const NAMES = `<section class="card" id="names-card" hidden>
  <div class="heading"><h2>Names</h2></div>
  <table>
    <thead><tr><th>Tick</th><th>Written</th><th>Sound</th><th>Audio</th></tr></thead>
    <tbody id="names"></tbody>
  </table>
</section>`

const LIBRARY = `<aside id="library" aria-label="Sounds and named specs">
  <input id="search" type="search" placeholder="Search names and text" aria-label="Search names and text"
    spellcheck="false" autocomplete="off">
  <div class="shelves">
    <button id="show-sounds" aria-pressed="true">Sounds <span id="count-sounds"></span></button>
    <button id="show-specs" aria-pressed="false">Named specs <span id="count-specs"></span></button>
  </div>
  <div id="shelf"><p id="no-entries" class="hint" role="status"></p><ul id="entries"></ul></div>
</aside>`

/** The same for every project: all of a user's text is put in by the page's code, as text. */
export const HTML = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>SoundSpecs preview</title>
<link rel="icon" href="/icon.svg">
<link rel="stylesheet" href="/style.css">
<script type="module" src="/preview/page/main.js"></script>
</head>
<body>
${SYMBOLS}
<header>
  <img src="/icon.svg" alt="" width="22" height="22">
  <h1>SoundSpecs</h1>
  <span id="project"></span>
  <p id="state" class="busy" role="status">Connecting…</p>
</header>
<main>
<noscript>The preview needs JavaScript.</noscript>
<details id="problems" class="card" hidden><summary id="problem-count"></summary><ul id="problem-list"></ul></details>
${COMPOSER}
${TIMELINE}
${SCREEN}
${COMMAND}
${NAMES}
</main>
${LIBRARY}
</body>
</html>
`

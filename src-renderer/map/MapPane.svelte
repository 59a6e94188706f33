<div class="grow" data-pane tabindex="-1"></div>

<script lang="ts">
  import { fade } from 'svelte/transition';
  import Progress from './Progress.svelte';

  type Card = { front: string; back: string; hints: string[] };

  /** The cards to practise, in order. */
  let { deck, strict = false }: { deck: Card[]; strict?: boolean } = $props();

  let index = $state(0);
  let answer = $state('');
  let message = $state<string | null>(null);
  const card = $derived(deck[index]);

  function check(event: SubmitEvent): void {
    event.preventDefault();
    // Punctuation only matters in strict mode.
    const given = strict ? answer : answer.replace(/[^\w\s]+/g, '');
    if (given.trim() === card.back) {
      index += 1;
      message = null;
    } else {
      message = `Not \u201c${given}\u201d, try again`;
    }
    answer = '';
  }
</script>

<!-- One card at a time, until the deck runs out. -->
<Progress value={index / deck.length} label="Card {index + 1}" />

{#if card}
  <form class="card" class:wrong={message !== null} onsubmit={check}>
    <h2>{card.front}</h2>
    {#each card.hints as hint, n (hint)}
      <small>{n + 1}. {hint}</small>
    {/each}
    <input type="text" bind:value={answer} required />
    {#if message}
      <p transition:fade={{ duration: 150 }}>{message}</p>
    {/if}
  </form>
{:else}
  <button onclick={() => (index = 0)}>Shuffle &amp; repeat</button>
{/if}

<style>
  .card {
    display: grid;
    gap: 0.75em;
  }

  /* A wrong answer tints the field. */
  .wrong input:focus {
    outline: 2px solid #d1495b;
  }
</style>

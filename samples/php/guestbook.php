<?php

declare(strict_types=1);

namespace App\Guestbook;

use InvalidArgumentException;
use JsonSerializable;

enum Mood: string
{
    case Happy = 'happy';
    case Puzzled = 'puzzled';
}

final class Note implements JsonSerializable
{
    public const MAX_LENGTH = 1_000;

    /**
     * @param string $text what the visitor wrote
     * @throws InvalidArgumentException if it holds a link or runs too long
     */
    public function __construct(public readonly string $text, private ?Mood $mood = null)
    {
        if (preg_match('/https?:\/\/\S+/i', $text) || strlen($text) > self::MAX_LENGTH) {
            throw new InvalidArgumentException("Rejected:\t\"{$text}\"\n");
        }
    }

    public function score(float $weight = 0.5): float
    {
        return $weight * match ($this->mood) {
            Mood::Happy => 0x0A,
            default => 1, // unrated notes still count
        };
    }

    #[\Override]
    public function jsonSerialize(): array
    {
        return ['text' => $this->text, 'rated' => $this->mood !== null, 'spam' => false];
    }
}

/* Best notes come first. */
$notes = [new Note('Lovely gardens', Mood::Happy), new Note('Where is the exit?')];
usort($notes, fn (Note $a, Note $b): int => $b->score() <=> $a->score());
$page = (int) ($_GET['page'] ?? 1);
$heading = sprintf('%d notes', count($notes));
$rows = '';

foreach ($notes as $index => $note) {
    $safe = htmlspecialchars($note->text, ENT_QUOTES);
    $rows .= "<li data-index=\"$index\">{$safe}</li>" . PHP_EOL;
}

echo <<<HTML
    <section id="guestbook" class="paper">
      <h1>{$heading} &amp; counting</h1>
      <ul>$rows</ul>
      <a href="https://example.com/guestbook">Page $page</a>
    </section>
    HTML;

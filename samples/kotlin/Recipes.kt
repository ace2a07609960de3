package com.example.kitchen

import kotlin.math.roundToInt

const val MAX_SERVINGS = 24
private val AMOUNT = Regex("""(\d+)\s*(g|ml)\s+(.+)""")

enum class Measure(val symbol: String) { GRAM("g"), MILLILITRE("ml") }

data class Ingredient(val name: String, val amount: Double, val measure: Measure)

sealed interface Parsed<out T> {
    data class Ok<T>(val value: T) : Parsed<T>
    data object Unreadable : Parsed<Nothing>
}

/**
 * A dish that can be scaled to any number of guests.
 *
 * @property serves how many portions the [ingredients] make
 */
class Recipe(val title: String, private val serves: Int = 4) {
    private val ingredients = mutableListOf<Ingredient>()
    var note: String? = null

    @Throws(IllegalArgumentException::class)
    fun scaled(guests: Int): List<Ingredient> {
        require(guests in 1..MAX_SERVINGS) { "Cannot cook $title for $guests" }
        return ingredients.map { it.copy(amount = it.amount * guests / serves) }
    }

    fun addAll(vararg lines: String): Boolean {
        lines.forEach next@{ line ->
            if (line.startsWith('#')) return@next // a remark, not food
            when (val result = line.toIngredient()) {
                is Parsed.Ok -> this.ingredients += result.value
                Parsed.Unreadable -> return false
            }
        }
        return true
    }

    override fun toString() = "${title.uppercase()}\t${note ?: "no notes"}\n"
}

/* Accepts lines such as "250 g flour". */
fun String.toIngredient(): Parsed<Ingredient> {
    val match = AMOUNT.matchEntire(trim()) ?: return Parsed.Unreadable
    val (amount, symbol, name) = match.destructured
    val measure = Measure.entries.first { it.symbol == symbol }
    return Parsed.Ok(Ingredient(name, amount.toDouble(), measure))
}

fun main() {
    val bread = Recipe("Flatbread", serves = 2).apply { addAll("250 g flour") }
    for ((name, amount) in bread.scaled(6)) {
        if (amount < 1e3) println("%4d %s".format(amount.roundToInt(), name))
    }
}
